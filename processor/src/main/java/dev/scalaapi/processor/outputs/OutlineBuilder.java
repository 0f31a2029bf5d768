package dev.scalaapi.processor.outputs;

import dev.scalaapi.processor.methods.ClientOperation;
import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.SecurityRequirement;
import dev.scalaapi.processor.model.SecurityScheme;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.paging.PagingData;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.java.JavaFiles;
import dev.scalaapi.processor.render.scala.ScalaFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the {@link ApiOutline} of an API. */
public final class OutlineBuilder {
    private final RenderContext context;
    private final Api api;
    private final ScalaFiles scala;
    private final JavaFiles java;
    private final Map<String, Integer> methodNameUses = new HashMap<>();

    private OutlineBuilder(RenderContext context) {
        this.context = context;
        this.api = context.api();
        this.scala = new ScalaFiles(context);
        this.java = new JavaFiles(context);
        api.operations()
                .forEach(each -> methodNameUses.merge(method(each).plain().toLowerCase(Locale.ROOT), 1, Integer::sum));
    }

    public static ApiOutline of(RenderContext context) {
        return new OutlineBuilder(context).outline();
    }

    private ApiOutline outline() {
        List<ApiOutline.OfApi> apis = api.tags().stream().map(this::api).toList();
        return new ApiOutline(
                api.title(),
                api.version(),
                api.meta().description(),
                context.baseUrl(),
                context.packageName(""),
                context.packageName("").replace('.', '/'),
                context.packageName("model"),
                context.packageName("api"),
                models(context.topLevelModels()),
                apis,
                apis.stream().flatMap(each -> each.operations().stream()).toList(),
                api.securitySchemes().stream().map(OutlineBuilder::scheme).toList(),
                api.meta().extensions());
    }

    private List<ApiOutline.OfModel> models(List<Model> models) {
        return models.stream()
                .filter(model -> !(model instanceof AliasModel))
                .map(this::model)
                .toList();
    }

    private ApiOutline.OfModel model(Model model) {
        String discriminator = model instanceof UnionModel union
                ? union.discriminator()
                : model instanceof ObjectModel object && object.family() != null
                        ? object.family().discriminator()
                        : null;
        return new ApiOutline.OfModel(
                model.origin().name(),
                String.join(".", context.names().classes().path(model.id())),
                model.meta().description(),
                model.meta().deprecated(),
                model instanceof ObjectModel,
                model instanceof EnumModel,
                model instanceof UnionModel,
                Objects.requireNonNullElse(discriminator, ""),
                model instanceof ObjectModel object ? properties(object) : List.of(),
                model instanceof EnumModel choice ? constants(choice) : List.of(),
                model instanceof UnionModel
                        ? model.types().stream().map(this::dataType).toList()
                        : List.of(),
                models(context.nestedIn(model)),
                model.meta().extensions());
    }

    private List<ApiOutline.OfValue> properties(ObjectModel object) {
        List<MemberName> names = context.names().members().of(object).properties();
        return IntStream.range(0, object.properties().size())
                .mapToObj(i -> value(names.get(i), object.properties().get(i), ""))
                .toList();
    }

    private List<ApiOutline.OfConstant> constants(EnumModel choice) {
        List<String> names = context.names().members().of(choice).scala();
        return IntStream.range(0, names.size())
                .mapToObj(i -> new ApiOutline.OfConstant(
                        names.get(i),
                        choice.constants().get(i).value().toJson(),
                        choice.constants().get(i).description()))
                .toList();
    }

    private ApiOutline.OfValue value(MemberName name, Property property, String place) {
        Type shape = api.resolve(property.type());
        return new ApiOutline.OfValue(
                name.scala(),
                property.name(),
                dataType(property.type()),
                name.java(),
                java.open().boxed(property.type()).toString(),
                "get" + name.stem(),
                place,
                property.alwaysPresent(),
                property.type() instanceof Type.OrNull,
                shape instanceof Type.ListOf,
                shape instanceof Type.MapOf,
                shape instanceof Type.Ref ref && api.model(ref.id()) instanceof EnumModel,
                property.access() == Property.Access.READ_ONLY,
                property.access() == Property.Access.WRITE_ONLY,
                property.meta().deprecated(),
                property.defaultValue() == null ? "" : property.defaultValue().toJson(),
                property.meta().description(),
                property.meta().extensions());
    }

    private ApiOutline.OfApi api(Tag tag) {
        String stem = context.names().operations().tag(tag);
        return new ApiOutline.OfApi(
                tag.name(),
                stem + "Api",
                tag.meta().description(),
                tag.operations().stream().map(each -> operation(each, stem)).toList(),
                tag.meta().extensions());
    }

    private ApiOutline.OfOperation operation(Operation operation, String tagStem) {
        ClientOperation offered = context.clientOperation(operation);
        MemberName name = offered.name();
        Set<String> schemes = operation.security().stream()
                .flatMap(List::stream)
                .map(SecurityRequirement::scheme)
                .collect(Collectors.toSet());
        boolean unique = methodNameUses.getOrDefault(name.plain().toLowerCase(Locale.ROOT), 0) == 1;
        return new ApiOutline.OfOperation(
                name.scala(),
                operation.id(),
                unique ? name.plain() : tagStem + "Api-" + name.plain(),
                operation.method(),
                operation.path(),
                operation.summary(),
                operation.meta().description(),
                operation.tags(),
                operation.meta().deprecated(),
                offered.inputs().stream()
                        .map(input -> argument(input.name(), input.argument()))
                        .toList(),
                operation.body() == null ? "" : operation.body().content().mediaType(),
                dataType(operation.result()),
                operation.responses().stream().map(this::response).toList(),
                api.securitySchemes().stream()
                        .filter(each -> schemes.contains(each.name()))
                        .map(OutlineBuilder::scheme)
                        .toList(),
                context.paging().of(operation).map(PagingData::of).orElse(null),
                operation.meta().extensions());
    }

    private ApiOutline.OfValue argument(MemberName name, Argument argument) {
        Parameter parameter = argument.parameter();
        return value(
                name,
                new Property(
                        argument.name(),
                        argument.type(),
                        argument.required(),
                        Property.Access.READ_WRITE,
                        argument.defaultValue(),
                        argument.meta()),
                parameter == null ? "body" : parameter.in().name().toLowerCase(Locale.ROOT));
    }

    private ApiOutline.OfResponse response(Response response) {
        Content content = response.content();
        return new ApiOutline.OfResponse(
                response.status(),
                response.meta().description(),
                response.success(),
                content == null ? "" : content.mediaType(),
                content == null ? "" : dataType(content.type()),
                response.meta().extensions());
    }

    private static ApiOutline.OfScheme scheme(SecurityScheme scheme) {
        return new ApiOutline.OfScheme(
                scheme.name(), scheme.kind().name(), scheme.key(), scheme.meta().extensions());
    }

    private MemberName method(Operation operation) {
        return context.names().operations().method(operation);
    }

    /** Each type is spelt in a file of its own, so that it does not depend on what came before. */
    private String dataType(@Nullable Type type) {
        return type == null ? "" : scala.open("api", Set.of()).type(type);
    }
}
