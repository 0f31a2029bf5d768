package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Encoding;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Representation;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.xml.XmlLayouts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the descriptions of bodies in the runtime's terms, in the short forms where those say it all. */
final class BodyDescriptors {
    private final ScalaScope scope;
    private final XmlLayouts xml;

    BodyDescriptors(ScalaScope scope, XmlLayouts xml) {
        this.scope = scope;
        this.xml = xml;
    }

    static boolean hasEncodings(Content content) {
        return content.representations().stream()
                .anyMatch(each -> !each.encodings().isEmpty());
    }

    static Stream<String> rawTypes(Operation operation) {
        return operation.responses().stream()
                .filter(Response::success)
                .flatMap(response -> Stream.ofNullable(response.content()))
                .flatMap(content -> content.rawTypes().stream())
                .distinct();
    }

    String request(RequestBody body) {
        List<Representation> all = body.content().representations();
        String method = body.required() ? "requiresBody" : "allowsBody";
        Content.Format first = all.get(0).format();
        if (hasEncodings(body.content())
                || hasLayout(all.get(0))
                || all.stream().anyMatch(each -> !each.lengths().isEmpty())
                || all.stream().anyMatch(each -> each.format() != first || first == Content.Format.XML)) {
            return method + "As(" + representations(body.content()) + ")";
        }
        return all.stream()
                .map(each -> scope.literal(each.mediaType()))
                .collect(Collectors.joining(", ", method + "(" + format(first) + ", ", ")"));
    }

    /** Only a server looks at the headers, when it validates its responses. */
    String response(Response response) {
        StringBuilder text = new StringBuilder(statusAndBody(response));
        for (Response.Header header :
                scope.context().options().server() ? response.headers() : List.<Response.Header>of()) {
            String name = scope.literal(header.name());
            text.append(header.required() ? ".requiring(" + name + ")" : "");
            text.append(header.type() == null ? "" : ".header(" + name + ", " + scope.codec(header.type()) + ")");
        }
        return text.toString();
    }

    private String statusAndBody(Response response) {
        String head = scope.support("Response") + (response.success() ? ".success(" : ".failure(")
                + scope.literal(response.status()) + ")";
        Content content = response.content();
        if (content == null || content.type() == null) {
            return head;
        }
        String codec = scope.codec(content.type());
        Representation first = content.representations().get(0);
        if (content.representations().size() > 1
                || hasEncodings(content)
                || hasLayout(first)
                || first.format() == Content.Format.XML) {
            return head + ".represented(" + codec + ", " + representations(content) + ")";
        } else if (first.format() == Content.Format.JSON && first.mediaType().equals("application/json")) {
            return head + ".json(" + codec + ")";
        }
        return head + ".body(" + format(first.format()) + ", " + scope.literal(first.mediaType()) + ", " + codec + ")";
    }

    private String representations(Content content) {
        return content.representations().stream()
                .map(each -> each.format() == Content.Format.XML
                        ? xmlBody(content, each)
                        : scope.support("Representation") + ".of(" + format(each.format()) + ", "
                                + scope.literal(each.mediaType())
                                + each.encodings().stream()
                                        .map(encoding -> ", " + encoding(encoding))
                                        .collect(Collectors.joining())
                                + ")" + layout(content, each.stream()) + lengths(each))
                .collect(Collectors.joining(", "));
    }

    private static String lengths(Representation representation) {
        return representation.lengths().stream()
                .map(each -> (each.keyword().equals("minLength") ? ".withMinLength(" : ".withMaxLength(") + each.bound()
                        + ")")
                .collect(Collectors.joining());
    }

    private static boolean hasLayout(Representation representation) {
        return !representation.stream().equals(StreamLayout.PLAIN);
    }

    private String layout(Content content, StreamLayout layout) {
        StringBuilder text = new StringBuilder();
        if (layout.kind() != StreamLayout.Kind.DATA) {
            text.append(".items(" + scope.literal(layout.kind().name()) + ")");
        }
        Api api = scope.context().api();
        for (StreamLayout.Event event : layout.events()) {
            int branch = content.type() instanceof Type.StreamOf stream
                            && api.resolve(stream.item()) instanceof Type.Ref ref
                            && api.model(ref.id()) instanceof UnionModel union
                    ? event.indexIn(union)
                    : -1;
            text.append(".event(" + scope.literal(event.name()) + ", " + branch + ", " + event.isText() + ")");
        }
        return layout.end() == null ? text.toString() : text + ".endingWith(" + scope.literal(layout.end()) + ")";
    }

    private String xmlBody(Content content, Representation representation) {
        return scope.generated("internal", XmlFile.NAME) + ".body(" + scope.literal(representation.mediaType()) + ", "
                + scope.literal(xml.rootOf(content, representation).toJson()) + ")";
    }

    private String encoding(Encoding encoding) {
        StringBuilder text =
                new StringBuilder(scope.support("Encoding") + ".of(" + scope.literal(encoding.name()) + ")");
        if (encoding.contentType() != null) {
            text.append((encoding.isTypeImplied() ? ".impliedContent(" : ".content(")
                    + scope.literal(encoding.contentType()) + ")");
        }
        if (encoding.style() != null) {
            text.append((encoding.explode() ? ".exploded(" : ".joined(") + scope.support("Style") + "."
                    + encoding.style() + ")");
        }
        if (encoding.allowReserved()) {
            text.append(".allowReserved()");
        }
        encoding.headers()
                .forEach((name, value) ->
                        text.append(".header(" + scope.literal(name) + ", " + scope.literal(value) + ")"));
        return text.toString();
    }

    private String format(Content.Format format) {
        return scope.support("Format") + "." + format;
    }
}
