package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.names.MemberNames;
import dev.scalaapi.processor.names.ScalarClass;
import dev.scalaapi.processor.render.AddedCase;
import dev.scalaapi.processor.render.BranchShortcut;
import dev.scalaapi.processor.render.FamilyTraits;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.SharedProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data of enums, unions and the traits of families. */
final class SealedTypes {
    /** Scala 3 overflows its stack on a sealed type with a thousand cases. */
    private static final int MOST_CASES = 500;

    private SealedTypes() {}

    static ModelData ofEnum(ScalaScope outer, EnumModel model) {
        RenderContext context = outer.context();
        MemberNames.OfEnum names = context.names().members().of(model);
        boolean isOpen = model.range() == EnumModel.Range.OPEN;
        String unrecognized = isOpen || context.settings().keepsUnknownValues() ? names.unrecognized() : "";
        String combined = model.range() == EnumModel.Range.FLAGS ? names.combined() : "";
        ClassDefinition definition = new ClassDefinition(
                outer,
                model,
                Stream.concat(names.scala().stream(), Stream.of(unrecognized, combined))
                        .toList());
        ScalaScope companion = definition.companion;
        List<ModelData.Constant> constants = new ArrayList<>();
        for (EnumModel.Constant constant : model.constants()) {
            constants.add(new ModelData.Constant(
                    names.scala().get(constants.size()),
                    ScalaLiterals.scalar(companion, constant.value(), model.kind())
                            .orElseThrow(),
                    outer.docLines(constant.description())));
        }
        ScalarClass value = ScalarClass.of(model.kind());
        ScalaScope body = outer.with(List.of("value"));
        ModelData.OfEnum data = new ModelData.OfEnum(
                outer.name(value.scala()),
                companion.name(value.scala()),
                companion.name(value.codecOwner()) + "." + value.codecMember(),
                model.kind() == ScalarKind.STRING,
                constants.size() > MOST_CASES,
                outer.name("java.lang.String"),
                companion.name("scala.Predef.Set"),
                companion.name("scala.Option"),
                companion.name("scala.List"),
                unrecognized,
                isOpen,
                combined,
                context.options().codecs() && model.range() != EnumModel.Range.LISTED
                        ? outer.support(isOpen ? "OpenEnum" : "FlagsEnum") + "[" + definition.nameIn(outer) + "]"
                        : "",
                constants.size() > MOST_CASES ? "all.reverse: _*" : commaSeparated(names.scala()),
                constants);
        return definition.finish(
                data,
                outer.docLines(model.meta().description()),
                definition.productWithSerializable(),
                "EnumCodec",
                definition.facadeIn(body),
                List.of());
    }

    /** On one line if they are few, else on lines of their own. */
    private static String commaSeparated(List<String> names) {
        String line = String.join(", ", names);
        return line.length() <= 60
                ? line
                : "\n      "
                        + line.replaceAll("(.{1,100},|.+$) ?", "$1\n      ").stripTrailing() + "\n    ";
    }

    static ModelData ofUnion(ScalaScope outer, UnionModel model) {
        RenderContext context = outer.context();
        ClassNames.Inner inner = context.names().classes().inner(model.id());
        List<AddedCase> added = AddedCase.of(context, model);
        ClassDefinition definition = new ClassDefinition(
                outer,
                model,
                Stream.concat(inner.branches().stream(), added.stream().map(AddedCase::name))
                        .toList());
        ScalaScope scope = definition.companion;
        List<ModelData.Case> cases = new ArrayList<>();
        for (UnionModel.Branch branch : model.branches()) {
            cases.add(caseOf(
                    scope,
                    inner.branches().get(cases.size()),
                    branch.type(),
                    tagged(scope, branch.tags()) + (branch.byDefault() ? ".byDefault" : ""),
                    "",
                    branch.meta().description()));
        }
        for (AddedCase each : added) {
            String mixin = each.isSeveral() && context.options().codecs() ? scope.support("MergedParts") : "";
            cases.add(caseOf(scope, each.name(), each.type(), "." + each.role(), mixin, each.description()));
        }
        String parents = definition.productWithSerializable();
        if (context.options().codecs() && added.stream().anyMatch(AddedCase::isSeveral)) {
            parents += " with " + outer.support("Overlapping") + "[" + definition.nameIn(outer) + "]";
        }
        String discriminator = model.discriminator() == null ? "" : scope.literal(model.discriminator());
        List<SharedProperty> shared = SharedProperty.of(context, model);
        ScalaScope body =
                outer.with(shared.stream().map(each -> each.name().plain()).toList());
        return definition.finish(
                new ModelData.OfUnion(
                        cases.size() <= MOST_CASES,
                        discriminator,
                        model.demandsTag(),
                        scope.name("scala.List"),
                        cases,
                        shared.stream()
                                .map(each -> accessorOf(body, definition, each))
                                .toList(),
                        !shared.isEmpty() || context.options().javaFacades(),
                        conversionsTo(scope.with(List.of("value")), model)),
                outer.docLines(model.meta().description()),
                parents,
                "UnionCodec",
                definition.facadeIn(body),
                List.of());
    }

    private static ModelData.Accessor accessorOf(ScalaScope body, ClassDefinition union, SharedProperty property) {
        String call = union.nameIn(body) + (property.isOptional() ? ".codec.optionalProperty" : ".codec.property");
        return new ModelData.Accessor(
                property.name().scala(),
                body.type(property.type(), property.isOptional()),
                call + "[" + body.type(property.type()) + "](this, " + body.literal(property.wireName()) + ", asText = "
                        + property.asText() + ")",
                false);
    }

    private static List<ModelData.Accessor> conversionsTo(ScalaScope scope, UnionModel union) {
        List<ModelData.Accessor> conversions = new ArrayList<>();
        for (BranchShortcut shortcut : BranchShortcut.of(scope.context(), new Type.Ref(union.id()), false)) {
            List<BranchShortcut.Case> path = shortcut.path();
            conversions.add(new ModelData.Accessor(
                    path.stream().map(BranchShortcut.Case::name).collect(Collectors.joining("_", "from", "")),
                    scope.type(shortcut.type()),
                    path.stream()
                                    .map(each -> scope.model(each.union(), each.name()) + "(")
                                    .collect(Collectors.joining())
                            + "value" + ")".repeat(path.size()),
                    false));
        }
        return conversions;
    }

    private static ModelData.Case caseOf(
            ScalaScope scope, String name, @Nullable Type type, String modifiers, String mixin, String description) {
        if (type == null) {
            return new ModelData.Case(
                    name, "", scope.support("Branch") + ".empty(" + name + ")", mixin, scope.docLines(description));
        }
        String branch = scope.support("Branch") + "(classOf[" + name + "], " + scope.codec(type) + ")(" + name + "(_))"
                + modifiers;
        return new ModelData.Case(
                name, scope.with(List.of("value")).type(type), branch, mixin, scope.docLines(description));
    }

    static ModelData ofTrait(ScalaScope outer, ObjectModel model, ObjectModel.Family family, String parents) {
        RenderContext context = outer.context();
        String base = context.names().classes().inner(model.id()).special();
        ClassDefinition definition = new ClassDefinition(outer, model, List.of(base));
        ScalaScope scope = definition.companion;
        List<MemberName> names = context.names().members().of(model).properties();
        ScalaScope body = outer.with(names.stream().map(MemberName::plain).toList());
        List<ModelData.Var> vars = FamilyTraits.sharedProperties(context, model).stream()
                .map(index ->
                        PropertyViews.of(body, scope, index, model.properties().get(index), names.get(index)))
                .toList();
        List<String> members = new ArrayList<>();
        for (ObjectModel.Member member : family.members()) {
            String name = ((ObjectModel) context.api().model(member.id())).family() == null
                    ? scope.model(member.id())
                    : scope.model(
                            member.id(),
                            context.names().classes().inner(member.id()).special());
            boolean fallback =
                    member.id().equals(model.id()) && context.settings().keepsUnknownValues();
            members.add(scope.support("Branch") + ".member(classOf[" + name + "], " + name + ".codec)"
                    + tagged(scope, member.tags()) + (member.byDefault() ? ".byDefault" : "")
                    + (fallback ? ".fallback" : ""));
        }
        ModelData own = new CaseClasses(scope, model, base)
                .data("A value of this type itself, and of none of its subtypes.", definition.nameIn(scope));
        return definition.finish(
                new ModelData.OfTrait(vars, scope.literal(family.discriminator()), scope.name("scala.List"), members),
                outer.docLines(model.meta().description()),
                parents.isEmpty() ? definition.productWithSerializable() : parents,
                "UnionCodec",
                definition.facadeIn(body),
                List.of(own));
    }

    private static String tagged(ScalaScope scope, List<String> tags) {
        return tags.isEmpty()
                ? ""
                : tags.stream().map(scope::literal).collect(Collectors.joining(", ", ".tagged(", ")"));
    }
}
