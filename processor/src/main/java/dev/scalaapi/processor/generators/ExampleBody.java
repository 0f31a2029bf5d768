package dev.scalaapi.processor.generators;

import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.processor.examples.WireForms;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The body of an {@link ExampleRequest}. */
final class ExampleBody {
    private final Operation operation;
    private final Content content;
    private final GeneratorContext context;
    private final ExampleRequest.Notation notation;

    ExampleBody(Operation operation, Content content, GeneratorContext context, ExampleRequest.Notation notation) {
        this.operation = operation;
        this.content = content;
        this.context = context;
        this.notation = notation;
    }

    String text() {
        return switch (content.format()) {
            case JSON -> notation.json(value());
            case TEXT, BINARY -> notation.text(WireForms.text(value()));
            case JSON_LINES ->
                notation.text(value().items().stream()
                        .map(item -> item.toJson() + "\n")
                        .collect(Collectors.joining()));
            case EVENTS ->
                notation.text(value().items().stream()
                        .map(item -> "data: " + WireForms.text(item).replace("\n", "\ndata: ") + "\n\n")
                        .collect(Collectors.joining()));
            case FORM -> form();
            case MULTIPART -> multipart();
        };
    }

    private Node value() {
        return context.example(
                Objects.requireNonNullElseGet(content.type(), Type.FreeForm::new), content.examples(), true);
    }

    private record Field(Parameter parameter, Node value) {}

    private List<Field> fields() {
        if (content.type() != null) {
            return value().members().entrySet().stream()
                    .map(member -> new Field(
                            new Parameter(
                                    member.getKey(),
                                    Parameter.In.FORM,
                                    new Type.FreeForm(),
                                    true,
                                    Parameter.Style.FORM,
                                    true,
                                    false,
                                    null,
                                    null,
                                    operation.meta()),
                            member.getValue()))
                    .toList();
        }
        return operation.parameters().stream()
                .filter(parameter -> parameter.in() == Parameter.In.FORM)
                .map(parameter -> new Field(parameter, ExampleRequest.example(parameter, context)))
                .toList();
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
            boolean json = !file
                    && parameter.mediaType() != null
                    && parameter.mediaType().contains("json");
            for (Node part : parts(field, file, json)) {
                boolean structured = json || part.asText() == null;
                String mediaType = ExampleRequest.concrete(
                        parameter.mediaType(),
                        file ? "application/octet-stream" : structured ? "application/json" : "");
                out.append("--" + ExampleRequest.BOUNDARY + "\r\n")
                        .append("Content-Disposition: form-data; name=\"" + partName(parameter.name()) + "\"")
                        .append(file ? "; filename=\"example\"\r\n" : "\r\n")
                        .append(mediaType.isEmpty() ? "" : "Content-Type: " + mediaType + "\r\n")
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
