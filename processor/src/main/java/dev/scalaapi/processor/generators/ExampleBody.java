package dev.scalaapi.processor.generators;

import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.processor.examples.PlainRequests;
import dev.scalaapi.processor.examples.WireForms;
import dev.scalaapi.processor.examples.XmlExamples;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Encoding;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.model.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of an {@link ExampleRequest}. */
record ExampleBody(Operation operation, Content content, GeneratorContext context, ExampleRequest.Notation notation) {
    String text() {
        return switch (content.format()) {
            case JSON -> notation.json(value());
            case XML -> notation.text(XmlExamples.document(context.api(), content, value()));
            case TEXT, BINARY -> notation.text(WireForms.text(value()));
            case JSON_LINES ->
                notation.text(value().items().stream()
                        .map(item -> item.toJson() + "\n")
                        .collect(Collectors.joining()));
            case EVENTS ->
                notation.text(value().items().stream().map(this::event).collect(Collectors.joining()));
            case FORM -> form();
            case MULTIPART -> multipart();
        };
    }

    /** Only a whole event says which name it has. */
    private String event(Node item) {
        StreamLayout layout = content.representations().get(0).stream();
        boolean isWhole = layout.kind() == StreamLayout.Kind.WHOLE_EVENT;
        Node name = isWhole ? item.get("event") : null;
        Node data = isWhole ? item.get("data") : item;
        return (name == null ? "" : "event: " + WireForms.headerText(WireForms.text(name)) + "\n") + "data: "
                + (data == null ? "" : WireForms.text(data).replace("\n", "\ndata: ")) + "\n\n";
    }

    private Node value() {
        return PlainRequests.example(
                operation, null, context.example(content.typeOfExample(), content.examples(), true));
    }

    private record Field(Parameter parameter, Node value) {}

    private List<Field> fields() {
        if (content.type() == null) {
            return operation.parameters().stream()
                    .filter(parameter -> parameter.in() == Parameter.In.FORM)
                    .map(parameter ->
                            field(parameter.name(), parameter, ExampleRequest.example(operation, parameter, context)))
                    .toList();
        }
        Stream<Field> items = value().items().stream().map(item -> field("", null, item));
        return Stream.concat(
                        items,
                        value().members().entrySet().stream()
                                .map(member -> field(member.getKey(), null, member.getValue())))
                .toList();
    }

    /** An object without a style is JSON. */
    private Field field(String name, @Nullable Parameter declared, Node value) {
        Encoding encoding = content.representations().get(0).encodingOf(name);
        boolean isJson = value instanceof Node.Mapping && encoding.style() == null;
        if (declared != null && !isJson) {
            return new Field(declared, value);
        }
        return new Field(
                new Parameter(
                        name,
                        Parameter.In.FORM,
                        declared == null ? new Type.FreeForm() : declared.type(),
                        true,
                        Objects.requireNonNullElse(encoding.style(), Parameter.Style.FORM),
                        encoding.explode(),
                        encoding.allowReserved(),
                        isJson && !MediaTypes.isJson(String.valueOf(encoding.contentType()))
                                ? "application/json"
                                : encoding.contentType(),
                        null,
                        operation.meta(),
                        false),
                value);
    }

    private String partHeaders(String part) {
        StringBuilder lines = new StringBuilder();
        content.representations()
                .get(0)
                .encodingOf(part)
                .headers()
                .forEach((name, value) -> lines.append(name + ": " + notation.text(value) + "\r\n"));
        for (Parameter header : operation.parameters()) {
            if (header.in() == Parameter.In.PART_HEADER
                    && header.required()
                    && header.name().startsWith(part + "/")) {
                String value = WireForms.headerText(WireForms.text(ExampleRequest.example(operation, header, context)));
                lines.append(header.name().substring(part.length() + 1) + ": " + notation.text(value) + "\r\n");
            }
        }
        return lines.toString();
    }

    private String form() {
        return WireForms.join(
                fields().stream()
                        .flatMap(field -> WireForms.of(field.parameter(), field.value()).stream()
                                .map(pair -> new WireForms.Pair(
                                        pair.name(),
                                        notation.slot(field.parameter().name(), pair.value()))))
                        .toList(),
                "&");
    }

    private String multipart() {
        StringBuilder out = new StringBuilder();
        for (Field field : fields()) {
            Parameter parameter = field.parameter();
            Type type = context.api().resolve(parameter.type());
            Type item = type instanceof Type.ListOf list ? context.api().resolve(list.item()) : type;
            boolean file = item instanceof Type.Scalar scalar && scalar.kind() == ScalarKind.BINARY;
            boolean json = !file && parameter.mediaType() != null && MediaTypes.isJson(parameter.mediaType());
            for (Node part : parts(field, file, json)) {
                boolean structured = json || part.asText() == null;
                String mediaType = ExampleRequest.concrete(
                        parameter.mediaType(),
                        file ? "application/octet-stream" : structured ? "application/json" : "");
                out.append("--" + ExampleRequest.BOUNDARY + "\r\n")
                        .append("Content-Disposition: form-data; name=\"" + partName(parameter.name()) + "\"")
                        .append(file ? "; filename=\"example\"\r\n" : "\r\n")
                        .append(mediaType.isEmpty() ? "" : "Content-Type: " + mediaType + "\r\n")
                        .append(partHeaders(parameter.name()))
                        .append("\r\n")
                        .append(structured ? notation.json(part) : notation.text(WireForms.text(part)))
                        .append("\r\n");
            }
        }
        return out + "--" + ExampleRequest.BOUNDARY + "--\r\n";
    }

    private static List<Node> parts(Field field, boolean file, boolean json) {
        Node value = field.value();
        if (json || !(value instanceof Node.Sequence)) {
            return value instanceof Node.Null ? List.of() : List.of(value);
        } else if (file
                || field.parameter().explode()
                || value.items().stream().anyMatch(item -> item.asText() == null)) {
            return value.items();
        }
        return WireForms.of(field.parameter(), value, UnaryOperator.identity()).stream()
                .<Node>map(pair -> new Node.Text(pair.value(), Location.NONE))
                .toList();
    }

    private static String partName(String name) {
        return name.replace("\"", "%22")
                .replace("\r", "%0D")
                .replace("\n", "%0A")
                .replace("{{", "%7B%7B");
    }
}
