package dev.scalaapi.processor.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.processor.render.scala.CatalogFile;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a package tells others of its model classes, for their {@code modelsFrom}. It is kept in string constants of
 * generated Scala, since only that reaches the jar in every build. The annotation cannot: if class files kept it, a pom
 * with {@code -Xpkginfo:nonempty} would no longer run the processor after an edit of the spec.
 */
public record ModelCatalog(boolean hasCodecs, boolean hasFacades, List<Entry> entries) {
    /** Later releases read this from jars, so another format needs another number. */
    private static final String MARK = "scalaapi-catalog-1";

    private static final Pattern PIECE = Pattern.compile(MARK + " (\\d{1,6}) ([\\w%.*+,;-]*+)!");
    private static final int LONGEST_PIECE = 30_000;

    /**
     * A top-level class, with the classes inside it.
     *
     * @param schema a checksum of the schema's name; empty if it has none of its own
     * @param shape see {@link ClassShapes}; empty if the class is not generated
     * @param home the package from which the class is shared, or empty
     * @param uses the indexes of the entries that it refers to, once for each place
     */
    public record Entry(String schema, String shape, String home, String className, List<Integer> uses) {}

    /** The path of a package's catalog in the generated tree. */
    public static String sourcePathIn(String packageName) {
        return CatalogFile.pathIn(packageName) + ".scala";
    }

    /** Its path on the class path. */
    public static String classPathIn(String packageName) {
        return CatalogFile.pathIn(packageName) + "$.class";
    }

    /** The text for {@link #parse}, from either file. It is ASCII, which a class file holds as it is. */
    public static Optional<String> textIn(byte[] sourceOrClass) {
        Map<Integer, String> pieces = new TreeMap<>();
        for (Matcher piece = PIECE.matcher(new String(sourceOrClass, ISO_8859_1)); piece.find(); ) {
            pieces.put(Integer.valueOf(piece.group(1)), piece.group(2));
        }
        return pieces.isEmpty() ? Optional.empty() : Optional.of(String.join("", pieces.values()));
    }

    static ModelCatalog parse(String text) {
        List<String> lines = List.of(text.split(";", -1));
        List<Entry> entries = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            List<String> fields = List.of(line.split(",", -1));
            entries.add(new Entry(
                    fields.get(0),
                    fields.get(1),
                    URLDecoder.decode(fields.get(2), UTF_8),
                    URLDecoder.decode(fields.get(3), UTF_8),
                    fields.stream().skip(4).map(Integer::valueOf).toList()));
        }
        return new ModelCatalog(lines.get(0).contains("json"), lines.get(0).contains("java"), entries);
    }

    /** The strings to keep, each short enough for a class file and with nothing to escape. */
    List<String> constants() {
        StringJoiner lines =
                new StringJoiner(";").add("scala" + (hasCodecs ? "+json" : "") + (hasFacades ? "+java" : ""));
        for (Entry entry : entries) {
            StringJoiner fields = new StringJoiner(",").add(entry.schema()).add(entry.shape());
            fields.add(URLEncoder.encode(entry.home(), UTF_8)).add(URLEncoder.encode(entry.className(), UTF_8));
            entry.uses().forEach(index -> fields.add(index.toString()));
            lines.add(fields.toString());
        }
        String text = lines.toString();
        List<String> constants = new ArrayList<>();
        for (int start = 0; start < text.length(); start += LONGEST_PIECE) {
            String piece = text.substring(start, Math.min(text.length(), start + LONGEST_PIECE));
            constants.add(MARK + " " + constants.size() + " " + piece + "!");
        }
        return constants;
    }
}
