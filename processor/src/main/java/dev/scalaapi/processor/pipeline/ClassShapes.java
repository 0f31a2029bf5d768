package dev.scalaapi.processor.pipeline;

import dev.scalaapi.processor.locate.Checksum;
import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.model.Xml;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.names.DistinctTypes;
import dev.scalaapi.processor.names.MemberNames;
import dev.scalaapi.processor.names.ScalarClass;
import dev.scalaapi.processor.render.AddedCase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums up all that decides how a top-level class and those inside it are used and what they accept: the schemas, the
 * names of members, and the settings that bear on them. Its own name and its prose do not count. An element that
 * changes the classes of models must show here.
 */
final class ClassShapes {
    private final PackagePlan plan;
    private final ClassNames classes;
    private final StringBuilder text = new StringBuilder();
    private final List<ModelId> uses = new ArrayList<>();
    private final List<ModelId> aliasesInPlaces = new ArrayList<>();
    private int placeDepth;

    /** @param uses the top-level models that it refers to, whose own shapes are not in the checksum */
    record Shape(String checksum, List<ModelId> uses) {}

    private ClassShapes(PackagePlan plan) {
        this.plan = plan;
        this.classes = plan.names().classes();
    }

    static Shape of(PackagePlan plan, ModelId top) {
        ClassShapes shape = new ClassShapes(plan);
        shape.classes.withInner(top).forEach(id -> shape.addModel(plan.whole().model(id)));
        return new Shape(new Checksum().add(shape.text.toString()).value(), shape.uses);
    }

    private void addModel(Model model) {
        addInnerPath(model.id());
        add(model.origin().name());
        addMeta(model.meta());
        if (model instanceof ObjectModel object) {
            addObject(object);
        } else if (model instanceof EnumModel choice) {
            MemberNames.OfEnum names = plan.names().members().of(choice);
            add("enum", choice.kind(), plan.settings().keepsUnknownValues(), names.scala(), names.java());
            addIf(choice.range() != EnumModel.Range.LISTED, choice.range().name());
            choice.constants().forEach(constant -> addJson(constant.value()));
        } else if (model instanceof AliasModel alias && alias.distinct()) {
            add("distinct");
            addType(DistinctTypes.heldBy(alias, plan.whole()));
        } else if (model instanceof UnionModel union) {
            add("union", union.discriminator(), classes.inner(union.id()).branches());
            addIf(plan.settings().edition().hasEasyUnions(), "easy");
            addIf(union.demandsTag(), "demanding");
            for (UnionModel.Branch branch : union.branches()) {
                add(branch.byDefault());
                addAll(branch.tags());
                addType(branch.type());
            }
            AddedCase.of(plan.settings(), plan.whole(), plan.names(), union)
                    .forEach(added -> add(added.role(), added.name()));
        }
    }

    private void addObject(ObjectModel object) {
        MemberNames.OfObject names = plan.names().members().of(object);
        ClassNames.Inner inner = classes.inner(object.id());
        add(
                "object",
                object.closed(),
                inner.builder(),
                inner.parts(),
                object.properties().size());
        for (int i = 0; i < object.properties().size(); i++) {
            Property property = object.properties().get(i);
            add(property.name(), names.properties().get(i).plain(), property.required(), property.access());
            addJson(property.defaultValue());
            addMeta(property.meta());
            addType(property.type());
        }
        addType(object.additional());
        addIf(plan.settings().keepsUnknownProperties(), "keeping");
        addConstraints(object.constraints());
        object.parents().forEach(this::addReference);
        ObjectModel.Family family = object.family();
        if (family != null) {
            add(
                    "family",
                    family.discriminator(),
                    inner.special(),
                    plan.settings().keepsUnknownValues());
            for (ObjectModel.Member member : family.members()) {
                add(member.byDefault());
                addAll(member.tags());
                addReference(member.id());
            }
        }
    }

    private void addType(@Nullable Type type) {
        if (type == null) {
            add("none");
        } else if (type instanceof Type.Ref ref) {
            if (plan.whole().model(ref.id()) instanceof AliasModel alias && !alias.distinct()) {
                addAlias(alias);
            } else {
                addReference(ref.id());
            }
        } else if (type instanceof Type.Scalar scalar) {
            ScalarClass mapped = plan.scalars().of(scalar);
            add(scalar.kind(), scalar.format(), mapped.scala(), mapped.codecOwner(), mapped.codecMember());
            addIf(
                    scalar.format().equals("password")
                            && plan.settings().edition().hidesPasswords(),
                    "hidden");
        } else if (type instanceof Type.FreeForm free) {
            add("any", free.objectOnly());
        } else {
            add(type.getClass().getSimpleName());
            if (type instanceof Type.Constrained constrained) {
                addConstraints(constrained.constraints());
            } else if (type instanceof Type.MapOf map && map.key() != null) {
                add("key");
                addType(map.key());
            }
            addType(type.inner().orElseThrow());
        }
    }

    /** An alias is no class, so it counts as what it stands for. In a tuple it may hold itself. */
    private void addAlias(AliasModel alias) {
        if (placeDepth > 0 && aliasesInPlaces.contains(alias.id())) {
            add("again", aliasesInPlaces.indexOf(alias.id()));
            return;
        } else if (placeDepth > 0) {
            aliasesInPlaces.add(alias.id());
        }
        addType(alias.type());
    }

    private void addConstraints(List<Constraint> constraints) {
        add(constraints.size());
        // A record's own text will do unless it holds a type or a node, whose text has the place in the spec.
        Constraint.Visitor<ClassShapes> adding = new Constraint.Visitor<>(
                this::add,
                this::add,
                this::add,
                this::add,
                this::add,
                this::add,
                this::addAmong,
                this::add,
                this::addPlaced,
                this::add,
                this::add);
        constraints.forEach(each -> each.accept(adding));
    }

    private ClassShapes addAmong(Constraint.Among among) {
        add("among", among.values().size());
        among.values().forEach(this::addJson);
        return this;
    }

    private ClassShapes addPlaced(Constraint.Placed placed) {
        add(
                "placed",
                placed.closed(),
                placed.types().size(),
                plan.settings().edition().decodesByPlace());
        addAll(placed.patterns());
        placeDepth++;
        placed.types().forEach(this::addType);
        addType(placed.otherwise());
        placeDepth--;
        return this;
    }

    private void addReference(ModelId id) {
        add("class");
        addInnerPath(id);
        uses.add(classes.topOf(id));
    }

    private void addInnerPath(ModelId id) {
        List<String> path = classes.path(id);
        addAll(path.subList(1, path.size()));
    }

    private void addMeta(Meta meta) {
        add(meta.deprecated(), meta.xml().equals(Xml.NONE) ? "" : meta.xml());
    }

    private void addJson(@Nullable Node value) {
        add(value == null ? "" : value.toJson());
    }

    /** For what a release lacks, so that a jar built with it still shares its classes. */
    private void addIf(boolean holds, String word) {
        if (holds) {
            add(word);
        }
    }

    private void addAll(List<String> values) {
        add(values.size());
        values.forEach(this::add);
    }

    /** Each has its length, so that no two lists of values read the same. */
    private ClassShapes add(@Nullable Object... values) {
        for (Object value : values) {
            String written = value == null ? "" : "=" + value;
            text.append(written.length()).append(':').append(written);
        }
        return this;
    }
}
