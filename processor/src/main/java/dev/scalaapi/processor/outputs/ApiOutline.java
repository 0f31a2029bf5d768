package dev.scalaapi.processor.outputs;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.paging.PagingData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The API as the user's own templates see it, under OpenAPI Generator's names where those mean the same. The page
 * docs/template-data.md describes each variable, and users depend on them all.
 */
public record ApiOutline(
        String appName,
        String appVersion,
        String appDescription,
        String basePath,
        String packageName,
        String packagePath,
        String modelPackage,
        String apiPackage,
        List<OfModel> models,
        List<OfApi> apis,
        List<OfOperation> operations,
        List<OfScheme> authMethods,
        Map<String, Node> vendorExtensions) {

    /** A model with a class of its own. As text, it is its class name. */
    public record OfModel(
            String name,
            String classname,
            String description,
            boolean isDeprecated,
            boolean isObject,
            boolean isEnum,
            boolean isUnion,
            String discriminator,
            List<OfValue> vars,
            List<OfConstant> enumVars,
            List<String> oneOf,
            List<OfModel> nested,
            Map<String, Node> vendorExtensions) {
        public OfModel model() {
            return this;
        }

        public List<OfValue> requiredVars() {
            return vars.stream().filter(OfValue::required).toList();
        }

        public List<OfValue> optionalVars() {
            return vars.stream().filter(each -> !each.required()).toList();
        }

        @Override
        public String toString() {
            return classname;
        }
    }

    /** A property of a model, or an argument of an operation. */
    public record OfValue(
            String name,
            String baseName,
            String dataType,
            String javaName,
            String javaType,
            String getter,
            String in,
            boolean required,
            boolean isNullable,
            boolean isArray,
            boolean isMap,
            boolean isEnum,
            boolean isReadOnly,
            boolean isWriteOnly,
            boolean isDeprecated,
            String defaultValue,
            String description,
            Map<String, Node> vendorExtensions) {
        public String paramName() {
            return name;
        }
    }

    /** A constant of an enum. */
    public record OfConstant(String name, String value, String description) {}

    /** A tag. As text, it is the name of its client class. */
    public record OfApi(
            String baseName,
            String classname,
            String description,
            List<OfOperation> operations,
            Map<String, Node> vendorExtensions) {
        public OfApi api() {
            return this;
        }

        @Override
        public String toString() {
            return classname;
        }
    }

    /** An operation. As text, it is its unique name. */
    public record OfOperation(
            String operationId,
            String operationIdOriginal,
            String uniqueName,
            String httpMethod,
            String path,
            String summary,
            String notes,
            List<String> tags,
            boolean isDeprecated,
            List<OfValue> allParams,
            String consumes,
            String returnType,
            List<OfResponse> responses,
            List<OfScheme> authMethods,
            @Nullable PagingData paging,
            Map<String, Node> vendorExtensions) {
        public OfOperation operation() {
            return this;
        }

        public List<OfValue> requiredParams() {
            return allParams.stream().filter(OfValue::required).toList();
        }

        public List<OfValue> optionalParams() {
            return allParams.stream().filter(each -> !each.required()).toList();
        }

        public List<OfValue> pathParams() {
            return in("path");
        }

        public List<OfValue> queryParams() {
            return in("query");
        }

        public List<OfValue> headerParams() {
            return in("header");
        }

        public List<OfValue> cookieParams() {
            return in("cookie");
        }

        public List<OfValue> formParams() {
            return in("form");
        }

        public Optional<OfValue> bodyParam() {
            return in("body").stream().findFirst();
        }

        private List<OfValue> in(String place) {
            return allParams.stream().filter(each -> each.in().equals(place)).toList();
        }

        @Override
        public String toString() {
            return uniqueName;
        }
    }

    /** One answer of an operation. */
    public record OfResponse(
            String code,
            String message,
            boolean isSuccess,
            String mediaType,
            String dataType,
            Map<String, Node> vendorExtensions) {}

    /** A security scheme. */
    public record OfScheme(String name, String kind, String keyParamName, Map<String, Node> vendorExtensions) {}
}
