package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an operation tells another generator about its paging. */
record VendorExtension(String name, Node value) {
    private static final String SPEAKEASY = "x-speakeasy-pagination";
    private static final String FERN = "x-fern-pagination";
    private static final String AUTOREST = "x-ms-pageable";

    static Optional<VendorExtension> of(Operation operation) {
        for (String name : List.of(SPEAKEASY, FERN, AUTOREST)) {
            Node value = operation.meta().extensions().get(name);
            if (value != null && !(value instanceof Node.Null)) {
                return Optional.of(new VendorExtension(name, value));
            }
        }
        return Optional.empty();
    }

    /** The same in our terms. */
    Declaration read(Api whole, Operation operation) throws Misfit {
        if (value instanceof Node.Bool flag && !flag.value()) {
            return Declaration.OFF;
        }
        // Fern's true stands for what the root says.
        Node node = name.equals(FERN) && value instanceof Node.Bool
                ? whole.meta().extensions().get(FERN)
                : value;
        if (!(node instanceof Node.Mapping)) {
            throw new Misfit(name.equals(FERN) ? "neither it nor the root's is an object" : "it must be an object");
        }
        return switch (name) {
            case SPEAKEASY -> speakeasy(node, operation);
            case FERN -> fern(node, whole, operation);
            default -> autoRest(node, whole, operation);
        };
    }

    private static Declaration speakeasy(Node node, Operation operation) throws Misfit {
        Map<String, String> inputs = new HashMap<>();
        Node listed = node.get("inputs");
        for (Node input : listed == null ? List.<Node>of() : listed.items()) {
            inputs.put(
                    required(input, "type"),
                    ("requestBody".equals(text(input, "in")) ? inBody(operation) : "") + required(input, "name"));
        }
        Node outputs = node.get("outputs");
        Map<String, String> settings = new HashMap<>();
        String results = text(outputs, "results");
        if (results != null) {
            settings.put("items", jsonPath(results.replaceFirst("\\[\\*]$", "")));
        }
        String type = required(node, "type");
        if (type.equals("url")) {
            settings.put("next", jsonPath(required(outputs, "nextUrl")));
            settings.put("repeatsRequest", Boolean.toString(!operation.method().equals("GET")));
            return new Declaration(Kind.URL, settings);
        } else if (!type.equals("cursor") && !type.equals("offsetLimit")) {
            throw Misfit.unsupported("the type \"" + type + "\"");
        }
        Kind kind = type.equals("cursor") ? Kind.CURSOR : inputs.containsKey("page") ? Kind.PAGE_NUMBER : Kind.OFFSET;
        String parameter = inputs.get(Declaration.nameOf(kind));
        if (parameter == null) {
            throw new Misfit("no input has the type " + (kind == Kind.CURSOR ? "cursor" : "page or offset"));
        }
        settings.put("parameter", parameter);
        if (kind == Kind.CURSOR) {
            settings.put("next", jsonPath(required(outputs, "nextCursor")));
        } else if (kind == Kind.PAGE_NUMBER && text(outputs, "numPages") != null) {
            settings.put("pageCount", jsonPath(required(outputs, "numPages")));
        }
        return new Declaration(kind, settings);
    }

    /** The fields of a form are parameters. */
    private static String inBody(Operation operation) {
        return operation.body() != null && operation.body().content().type() == null ? "" : "body.";
    }

    /** Names, the last item of a list, and the link whose relation is "next". */
    private static String jsonPath(String written) throws Misfit {
        String path = written.strip()
                .replaceAll("\\[['\"]([^'\"\\]]+)['\"]]", ".$1")
                .replaceAll("\\[(-1:?|\\(@\\.?length ?- ?1\\))]", "[-1]")
                .replaceAll("\\[\\? ?\\(?@\\.(\\w+) ?== ?['\"]next['\"]\\)?]", "[$1=next]");
        if (path.replaceFirst("\\[(-1|\\w+=next)]", "").matches("(?s).*([\\[*(]|\\.\\.).*")) {
            throw Misfit.unsupported("the path \"" + written + "\"");
        }
        return path;
    }

    private static Declaration fern(Node node, Api whole, Operation operation) throws Misfit {
        Map<String, String> settings = new HashMap<>();
        Kind kind;
        if (node.get("cursor") != null) {
            kind = Kind.CURSOR;
            settings.put("parameter", inRequest(node, "cursor", operation));
            settings.put("next", inResponse(node, "next_cursor"));
        } else if (node.get("offset") != null) {
            String parameter = inRequest(node, "offset", operation);
            settings.put("parameter", parameter);
            // It is Fern's word for a page number too. Without a step it goes up by one.
            String key = Places.input(whole, operation, parameter).key();
            boolean countsItems = Vocabulary.OFFSETS.contains(key)
                    || (node.get("step") != null && !Vocabulary.PAGE_NUMBERS.contains(key));
            kind = countsItems ? Kind.OFFSET : Kind.PAGE_NUMBER;
        } else if (node.get("next_uri") != null || node.get("next_path") != null) {
            if (!operation.method().equals("GET")) {
                throw Misfit.unsupported("a next URL for a " + operation.method());
            }
            kind = Kind.URL;
            settings.put("next", inResponse(node, node.get("next_uri") != null ? "next_uri" : "next_path"));
        } else {
            throw Misfit.unsupported("paging without cursor, offset, next_uri or next_path");
        }
        settings.put("items", inResponse(node, "results"));
        if (node.get("has-next-page") != null) {
            settings.put("hasMore", inResponse(node, "has-next-page"));
        }
        return new Declaration(kind, settings);
    }

    private static String inRequest(Node node, String key, Operation operation) throws Misfit {
        String path = required(node, key).replaceFirst("^\\$request\\.", "");
        boolean isParameter = operation.parameters().stream()
                .anyMatch(each -> path.equals(each.name()) || path.startsWith(each.name() + "."));
        return isParameter || operation.body() == null ? path : inBody(operation) + path;
    }

    private static String inResponse(Node node, String key) throws Misfit {
        return jsonPath(required(node, key).replaceFirst("^\\$response", "\\$"));
    }

    private static Declaration autoRest(Node node, Api whole, Operation operation) throws Misfit {
        String link = text(node, "nextLinkName");
        if (link == null) {
            // The whole list is in one response.
            return Declaration.OFF;
        }
        String items = text(node, "itemName");
        String nextId = text(node, "operationName");
        Optional<Operation> next = nextId == null
                ? Optional.empty()
                : whole.operations().stream()
                        .filter(each -> each.id().equals(nextId))
                        .findFirst();
        // If no operation has that id, it only names a method.
        boolean repeats = next.isPresent() && !next.get().method().equals("GET");
        if (next.isPresent()
                && !next.get().route().equals(operation.route())
                && (!next.get().path().matches("/\\{[^/{}]+}")
                        || (repeats && !next.get().method().equals(operation.method())))) {
            throw Misfit.unsupported("fetching the next page with another operation, "
                    + next.get().route() + ",");
        }
        return new Declaration(
                Kind.URL,
                Map.of(
                        "items",
                        items == null ? "value" : items,
                        "next",
                        link,
                        "repeatsRequest",
                        Boolean.toString(repeats)));
    }

    private static @Nullable String text(@Nullable Node owner, String key) {
        Node member = owner == null ? null : owner.get(key);
        String text = member == null ? null : member.asText();
        return text == null || text.isEmpty() ? null : text;
    }

    private static String required(@Nullable Node owner, String key) throws Misfit {
        String text = text(owner, key);
        if (text == null) {
            throw new Misfit("\"" + key + "\" is missing");
        }
        return text;
    }
}
