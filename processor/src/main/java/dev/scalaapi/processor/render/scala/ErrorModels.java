package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.render.RenderContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the models that the body of an undeclared failure may be. The runtime decides by the body. */
final class ErrorModels {
    /** Each is tried on a failure, and the list stands in one method. */
    private static final int MOST = 100;

    private static final Pattern NAME = Pattern.compile(
            "(errors?|problem|(?<!de)fault|exception|failure)(s|details?|response|body|model|message|info|result|object)?$");
    private static final Pattern ERROR = Pattern.compile("err(ors?)?(codes?|messages?|msg|description)?");
    private static final Pattern MESSAGE = Pattern.compile("message|msg|detail|reason");
    private static final Pattern USUAL = Pattern.compile(ERROR + "|" + MESSAGE + "|.*code|status|type|title|details"
            + "|ok|success|description|instance|path|timestamp|.*url|(request|trace)id|kind|apiversion|metadata");

    private ErrorModels() {}

    /** Of the generated models: those of declared failures anywhere in the spec, then those that look like one. */
    static List<ModelId> of(RenderContext context) {
        Api whole = context.whole();
        Stream<Model> declared = whole.operations().stream()
                .flatMap(operation -> operation.responses().stream())
                .filter(response -> !response.success())
                .flatMap(response -> Stream.ofNullable(response.content()))
                .flatMap(content -> Stream.ofNullable(content.type()))
                .flatMap(type -> whole.resolve(type) instanceof Type.Ref ref
                        ? Stream.ofNullable(context.api().models().get(ref.id()))
                        : Stream.empty());
        return Stream.concat(declared, lookAlikes(context).stream())
                .filter(model -> model instanceof ObjectModel || model instanceof UnionModel)
                .filter(model ->
                        model.origin() instanceof Origin.Declared || model.origin() instanceof Origin.Referenced)
                .map(Model::id)
                .distinct()
                .limit(MOST)
                .toList();
    }

    /** One that is only ever a part of other models is unlikely to be a body, so it counts only if there is no other. */
    private static List<Model> lookAlikes(RenderContext context) {
        List<Model> all = context.api().models().values().stream()
                .filter(ErrorModels::looksLikeOne)
                .toList();
        Set<ModelId> parts = new HashSet<>();
        for (Model model : context.whole().models().values()) {
            if (model instanceof ObjectModel object && !model.id().isOfCall()) {
                object.properties()
                        .forEach(each -> each.type().referencedModel().ifPresent(parts::add));
            }
        }
        context.whole().operations().stream()
                .flatMap(operation -> operation.responses().stream())
                .flatMap(response -> Stream.ofNullable(response.content()))
                .flatMap(content -> Stream.ofNullable(content.type()))
                .forEach(type -> type.referencedModel().ifPresent(parts::remove));
        List<Model> bodies =
                all.stream().filter(model -> !parts.contains(model.id())).toList();
        return bodies.isEmpty() ? all : bodies;
    }

    private static boolean looksLikeOne(Model model) {
        if (!(model instanceof ObjectModel object)) {
            return false;
        }
        List<String> names =
                object.properties().stream().map(each -> plain(each.name())).toList();
        long usual = names.stream().filter(USUAL.asMatchPredicate()).count();
        return NAME.matcher(plain(model.origin().name())).find()
                || (names.stream().anyMatch(ERROR.asMatchPredicate().or(MESSAGE.asMatchPredicate()))
                        && (usual == names.size()
                                || (usual * 2 > names.size()
                                        && names.stream().anyMatch(name -> name.endsWith("code")))));
    }

    private static String plain(String name) {
        return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
