package dev.scalaapi.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.flow.Chunks;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.Parser;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.forms.FormReader;
import dev.scalaapi.runtime.internal.http.forms.MultipartParser;
import dev.scalaapi.runtime.internal.http.forms.PartHead;
import dev.scalaapi.runtime.internal.http.forms.PartListener;
import dev.scalaapi.runtime.internal.http.streams.Events;
import dev.scalaapi.runtime.internal.http.streams.JsonLines;
import dev.scalaapi.runtime.internal.http.styles.StyleParser;
import dev.scalaapi.runtime.internal.http.values.HttpDates;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.runtime.internal.shape.Shape.StreamOf;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.StreamLayout;
import dev.scalaapi.runtime.support.Style;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.server.WireProject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Targets for Jazzer; see docs/internals.md. Each throws if a parser fails in any other way than by refusing its input,
 * or if the result depends on how the input is cut into pieces.
 */
public final class FuzzTargets {
    private static final MediaType PARTS = MediaType.parse("multipart/form-data; boundary=b");

    private static Target target;

    private interface Target {
        void accept(byte[] input) throws IOException;
    }

    /** Compiled only for the targets that need it. */
    private static final class Generated {
        static final List<Argument> ARGUMENTS = arguments();
    }

    private FuzzTargets() {}

    public static void fuzzerInitialize(String[] names) throws IOException {
        target = switch (names[0]) {
            case "styles" -> FuzzTargets::styles;
            case "forms" -> FuzzTargets::forms;
            case "multipart" -> FuzzTargets::multipart;
            case "mediaTypes" -> FuzzTargets::mediaTypes;
            case "events" -> FuzzTargets::events;
            case "xml" -> DocumentFuzzTargets::xml;
            case "jsonSpecs" -> DocumentFuzzTargets::jsonSpecs;
            case "jsonPath" -> DocumentFuzzTargets::jsonPath;
            default -> throw new IllegalArgumentException("there is no target " + names[0]);
        };
        // The first input compiles the code, which Jazzer must not take for a hang.
        target.accept("a/b".getBytes(UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        target.accept(input);
    }

    /** All that the test server takes, for their codecs. */
    private static List<Argument> arguments() {
        return operationsOf(WireProject.BUILT)
                .flatMap(operation -> operation.arguments().stream())
                .filter(argument -> !(argument.codec().shape() instanceof StreamOf))
                .toList();
    }

    static Stream<Operation> operationsOf(GeneratedProject project) {
        return project.files().keySet().stream()
                .filter(file -> file.endsWith("Operations.scala"))
                .map(file -> table(project, file.replace('/', '.').replace(".scala", "$")))
                .flatMap(table -> table.operationsByName().values().stream());
    }

    private static OperationTable table(GeneratedProject project, String name) {
        try {
            return (OperationTable)
                    project.classLoader().loadClass(name).getField("MODULE$").get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** The first two bytes choose the type and the style. */
    private static void styles(byte[] input) {
        if (input.length < 2) {
            return;
        }
        String text = new String(input, 2, input.length - 2, UTF_8);
        List<Style> styles = List.of(Style.values());
        Style style = styles.get((input[1] & 0x7E) / 2 % styles.size());
        Argument plain = Argument.query("p", argumentFor(input).codec());
        Argument argument = input[1] % 2 == 0 ? plain.joined(style) : plain.exploded(style);
        StyleParser parser = new StyleParser(argument, Set.of("p"), Set.of());
        parser.fromPath(text);
        parser.fromQuery(text);
        parser.fromHeader(List.of(text));
        parser.fromPairs(RawFields.pairs(text, '&', RawValue.Escaping.FORM));
        parser.fromPairs(RawFields.cookies(List.of(text)));
    }

    /** The first byte chooses the type. */
    private static void forms(byte[] input) {
        if (input.length > 0) {
            RawFields fields =
                    RawFields.pairs(new String(input, 1, input.length - 1, UTF_8), '&', RawValue.Escaping.FORM);
            FormReader.decode(argumentFor(input).codec(), Representation.of(Format.FORM, MediaType.FORM), fields);
        }
    }

    /** The boundary is "b". The first byte, which is of the preamble, chooses the type. */
    private static void multipart(byte[] input) throws IOException {
        requireSame(partsOf(input, 1), partsOf(input, Integer.MAX_VALUE));
        try {
            FormReader.read(
                    argumentFor(input).codec(), Representation.of(Format.MULTIPART, PARTS.essence()), PARTS, input);
        } catch (DecodeException refusal) {
            requireSame(refusal.path().startsWith("$"), true);
        }
    }

    private static void mediaTypes(byte[] input) {
        String text = new String(input, ISO_8859_1);
        MediaType type = MediaType.parse(text);
        requireSame(type.includes(type) && type.fit(type) > 0, true);
        type.charset();
        HttpDates.parse(text);
    }

    private static void events(byte[] input) throws IOException {
        requireSame(itemsOf(input, 1), itemsOf(input, Integer.MAX_VALUE));
    }

    private static Argument argumentFor(byte[] input) {
        return Generated.ARGUMENTS.get(input.length == 0 ? 0 : (input[0] & 0xFF) % Generated.ARGUMENTS.size());
    }

    private static String partsOf(byte[] input, int pieceSize) throws IOException {
        StringBuilder heard = new StringBuilder();
        MultipartParser parser = new MultipartParser("b", new PartListener() {
            @Override
            public void begin(PartHead head) {
                heard.append("<" + head.name() + head.fileName() + head.contentType() + ">");
            }

            @Override
            public void content(ByteBuffer bytes) {
                heard.append(ISO_8859_1.decode(bytes));
            }

            @Override
            public void end() {
                heard.append("</>");
            }
        });
        try {
            for (int at = 0; at < input.length; at += Math.min(pieceSize, input.length)) {
                parser.feed(ByteBuffer.wrap(input, at, Math.min(pieceSize, input.length - at)));
            }
            parser.finish();
            return heard.toString();
        } catch (IllegalArgumentException refusal) {
            return refusal.getMessage();
        }
    }

    private static List<Object> itemsOf(byte[] input, int pieceSize) throws IOException {
        List<Object> items = new ArrayList<>();
        for (Parser<?> parser : List.of(
                new Events(64, Scalar.BOOLEAN, StreamLayout.PLAIN),
                new JsonLines(64, MediaType.JSON),
                new JsonLines(64, "application/jsonl"))) {
            Feed<?> reader = parser.reading(Chunks.of(inPieces(input, pieceSize)));
            try {
                for (Object item = reader.take(); item != null; item = reader.take()) {
                    items.add(item instanceof byte[] line ? new String(line, UTF_8) : item);
                }
            } catch (DecodeException refusal) {
                items.add(refusal.getMessage());
            }
        }
        return items;
    }

    private static InputStream inPieces(byte[] input, int size) {
        return new ByteArrayInputStream(input) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, size));
            }
        };
    }

    static void requireSame(Object one, Object other) {
        if (!one.equals(other)) {
            throw new AssertionError(one + " differs from " + other);
        }
    }
}
