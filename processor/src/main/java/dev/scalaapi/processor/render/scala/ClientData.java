package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.paging.PagingData;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the template "api" sees. Types and expressions are spelt for the place where that template puts them.
 *
 * @param baseName the tag as the spec has it
 * @param suppression annotations against deprecation warnings, for the class and its companion; or empty
 * @param table the object that describes the operations to the runtime
 * @param facade the Java client, or null if Java facades are off
 */
public record ClientData(
        String classname,
        String baseName,
        String description,
        List<String> docLines,
        String suppression,
        String clientType,
        String configType,
        String string,
        String table,
        @Nullable Facade facade,
        Copy withConfig,
        List<OfOperation> operations,
        Map<String, Node> vendorExtensions) {

    /** The method that gives a copy with a changed configuration. */
    public record Copy(String name, String configType, List<String> docLines) {}

    /** The Java client, as the class and as its companion spell it. */
    public record Facade(String dataType, String companionType) {}

    /**
     * One operation, as the partial "apiOperation" sees it. The built-in template writes {@code methods}; released
     * templates put the same methods together from the other variables.
     *
     * @param operationId the plain method's name
     * @param operationIdOriginal the spec's operationId, or empty
     * @param withResponse the name of the method that gives the status and headers too
     * @param withResponseDoc the text of its doc comment, or empty
     * @param notes the description
     * @param returnType what the future holds
     * @param responseType what the future of {@code withResponse} holds
     * @param client the expression for the runtime's client
     * @param descriptor the expression for the operation's description
     * @param allParams in the order of the method's parameters
     * @param isPositional whether there are methods that take the parameters one by one
     * @param isLong whether those need a line each
     * @param requestObject null unless there are methods that take all parameters in one model
     */
    public record OfOperation(
            String operationId,
            String operationIdOriginal,
            String withResponse,
            String withResponseDoc,
            String httpMethod,
            String path,
            String summary,
            String notes,
            List<String> docLines,
            boolean isDeprecated,
            String future,
            String returnType,
            String responseType,
            String client,
            String descriptor,
            List<Param> allParams,
            boolean isPositional,
            boolean isLong,
            @Nullable RequestObject requestObject,
            List<Method> methods,
            @Nullable PagingData paging,
            Map<String, Node> vendorExtensions) {}

    /** One {@code def}. It takes the request object of {@code requestType}, or {@code allParams} if that is empty. */
    public record Method(
            String name, List<String> docLines, String requestType, String resultType, String expression) {}

    /** The model that holds all of an operation's parameters, and the comment of the method that takes it. */
    public record RequestObject(String dataType, String codec, List<String> docLines) {}

    /**
     * A parameter of a method.
     *
     * @param baseName its name on the wire
     * @param dataType with its {@code Option}, if it is optional
     * @param defaultValue the parameter's default, or empty
     */
    public record Param(
            String paramName,
            String baseName,
            String dataType,
            boolean required,
            String defaultValue,
            String description,
            boolean isDeprecated,
            boolean isPathParam,
            boolean isQueryParam,
            boolean isHeaderParam,
            boolean isCookieParam,
            boolean isFormParam,
            boolean isBodyParam,
            Map<String, Node> vendorExtensions) {}
}
