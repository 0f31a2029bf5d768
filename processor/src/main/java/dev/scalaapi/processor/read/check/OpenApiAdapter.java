package dev.scalaapi.processor.read.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.util.OpenAPIDeserializer;
import java.util.Map;
import java.util.Set;

/** swagger-parser for 3.0 and 3.1. It knows no 3.2, so that is shown to it as 3.1. */
final class OpenApiAdapter extends OpenAPIDeserializer implements LibraryDeserializer {
    private final boolean since31;

    OpenApiAdapter(SpecVersion version) {
        this.since31 = version.isAtLeast(SpecVersion.OPENAPI_3_1);
    }

    @Override
    public Set<String> fieldsOf(ObjectKind kind, Node object) {
        String name = switch (kind) {
            case PATH_ITEM, MEDIA_TYPE, OAUTH_FLOW, OAUTH_FLOWS -> kind.name().replace("_", "");
            default -> kind.name();
        };
        return KEYS.getOrDefault(since31 ? "openapi31" : "openapi30", Map.of()).getOrDefault(name + "_KEYS", Set.of());
    }

    @Override
    public void read(ObjectKind kind, String key, ObjectNode object, Listener listener) {
        ParseResult result = new Relay(listener).openapi31(since31);
        switch (kind) {
            case ROOT -> parseRoot(object.put("openapi", since31 ? "3.1.0" : "3.0.0"), result, null);
            case INFO -> getInfo(object, "", result);
            case CONTACT -> getContact(object, "", result);
            case LICENSE -> getLicense(object, "", result);
            case SERVER -> getServer(object, "", result);
            case SERVER_VARIABLE -> getServerVariable(object, "", result);
            case COMPONENTS -> getComponents(object, "", result);
            case PATH_ITEM -> getPathItem(object, "", result);
            case OPERATION -> getOperation(object, "", result);
            case EXTERNAL_DOCS -> getExternalDocs(object, "", result);
            case PARAMETER -> getParameter(inTermsOf31(object), "", result);
            case REQUEST_BODY -> getRequestBody(object, "", result);
            case MEDIA_TYPE -> getMediaType(object, "", result);
            case ENCODING -> getEncoding(object, "", result);
            case RESPONSE -> getResponse(object, "", result);
            case EXAMPLE -> getExample(object, "", result);
            case LINK -> getLink(object, "", result);
            case HEADER -> getHeader(object, "", result);
            case TAG -> getTag(object, "", result);
            case SECURITY_SCHEME -> getSecurityScheme(object, "", result);
            case OAUTH_FLOWS -> getOAuthFlows(object, "", result);
            case OAUTH_FLOW -> getOAuthFlow(key.equals("deviceAuthorization") ? "password" : key, object, "", result);
            case CALLBACK, SCHEMA, DISCRIMINATOR, XML -> {}
        }
    }

    /** The library stops at a place that it does not know. */
    private static ObjectNode inTermsOf31(ObjectNode parameter) {
        if (!Set.of("path", "header", "cookie").contains(parameter.path("in").asText())) {
            parameter.put("in", "query");
        }
        return parameter.path("style").asText().equals("cookie") ? parameter.put("style", "form") : parameter;
    }

    /** The library would start an ObjectMapper for these, which takes longer than all the checks. */
    @Override
    public Map<String, Object> getExtensions(ObjectNode node) {
        return Map.of();
    }

    @Override
    public Schema<?> getSchema(JsonNode node, String location, ParseResult result) {
        return new Schema<>();
    }

    private static final class Relay extends ParseResult {
        private final Listener listener;

        Relay(Listener listener) {
            this.listener = listener;
        }

        @Override
        public void extra(String location, String key, JsonNode value) {
            listener.unexpected(key);
        }

        @Override
        public void missing(String location, String key) {
            listener.missing(key);
        }

        @Override
        public void invalidType(String location, String key, String expectedType, JsonNode value) {
            listener.invalid(key, expectedType);
        }

        @Override
        public void warning(String location, String text) {
            listener.remark(text);
        }

        @Override
        public void unsupported(String location, String text, JsonNode value) {
            listener.remark(text);
        }
    }
}
