package dev.scalaapi.processor.rebuild;

import static dev.scalaapi.processor.rebuild.GeneratedCode.isScala;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Tells later steps of the pom, in two Maven properties, which generated Scala Zinc is to skip and which of it plain
 * scalac is to compile. For a large spec, Zinc takes longer to find that nothing changed than we take to compile a change.
 */
final class ScalacPlan {
    /** For less Scala than this, a further start of scalac costs more than Zinc does. */
    static final long SMALLEST_BYTES = 400_000;

    private static final String NOTHING = "none";

    private final Set<String> generated = new TreeSet<>();
    private final Set<String> folders = new TreeSet<>();
    /** The user's Scala that may lie in one of those folders, by its path from a source root. */
    private final Set<String> neighbours = new TreeSet<>();

    ScalacPlan(Collection<String> generatedPaths, Collection<String> ownPaths) {
        for (String path : generatedPaths) {
            if (isScala(path)) {
                generated.add(path);
                folders.add(ClassFolder.packageOf(path));
            }
        }
        for (String path : ownPaths) {
            for (String folder : isScala(path) && !path.startsWith("src/test/") ? folders : Set.<String>of()) {
                if (ClassFolder.packageOf(path).endsWith("/" + folder)) {
                    neighbours.add(folder + path.substring(path.lastIndexOf('/') + 1));
                }
            }
        }
    }

    /** Maven's patterns hold for all source roots alike, so they cannot tell two files of one path apart. */
    boolean isPossible() {
        return neighbours.stream().noneMatch(generated::contains);
    }

    /** Whether Zinc has compiled generated Scala before. Once it is not given that, it deletes the classes. */
    static boolean isKnownToZinc(Path analysis, Path tree) {
        // The rest of the path may be spelt otherwise there, because of links.
        Path ending = tree.subpath(Math.max(0, tree.getNameCount() - 2), tree.getNameCount());
        Pattern generatedScala =
                Pattern.compile(Pattern.quote(ending.toString().replace('\\', '/')) + "/[^\\p{Cntrl}]*?\\.scala");
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(analysis))) {
            ZipEntry sources = zip.getNextEntry();
            String text = new String(zip.readAllBytes(), StandardCharsets.UTF_8).replace('\\', '/');
            return sources == null || generatedScala.matcher(text).find();
        } catch (IOException unreadable) {
            return !(unreadable instanceof NoSuchFileException);
        }
    }

    static void leaveAllToZinc(Path file) throws IOException {
        write(file, NOTHING, NOTHING);
    }

    void write(Path file, GeneratedCode code, Path classes) throws IOException {
        List<String> pending = new ArrayList<>(generated);
        pending.removeIf(code::isCompiled);
        if (!pending.isEmpty()) {
            forgetLastRun(classes);
        }
        String all = pattern();
        write(
                file,
                all,
                pending.isEmpty() ? NOTHING : pending.size() == generated.size() ? all : String.join(",", pending));
    }

    /** By folders, since Maven compiles the expression anew for each file. */
    String pattern() {
        String others = neighbours.isEmpty() ? "" : "(?!" + anyOf(neighbours) + "$)";
        return "%regex[" + others + anyOf(folders) + "[^\\x2f\\x5c]+\\.scala]";
    }

    /** With no slash, backslash pair or comma, which Maven would rewrite or split at. */
    private static String anyOf(Set<String> paths) {
        return paths.stream()
                .map(path -> path.codePoints().mapToObj(ScalacPlan::literal).collect(Collectors.joining()))
                .collect(Collectors.joining("|", "(?:", ")"));
    }

    private static String literal(int c) {
        if (c == '/') {
            return "[\\x2f\\x5c]";
        }
        return c < 0x80 && Character.isLetterOrDigit(c) ? Character.toString(c) : "\\x{" + Integer.toHexString(c) + "}";
    }

    /** scala-maven-plugin would not start scalac for sources that are older than its last run. */
    private static void forgetLastRun(Path classes) throws IOException {
        try (DirectoryStream<Path> stamps =
                Files.newDirectoryStream(classes.getParent(), classes.getFileName() + ".*.timestamp")) {
            for (Path stamp : stamps) {
                Files.delete(stamp);
            }
        }
    }

    private static void write(Path file, String zincSkips, String scalacCompiles) throws IOException {
        Properties plan = new Properties();
        plan.setProperty("scalaapi.zincSkips", zincSkips);
        plan.setProperty("scalaapi.scalacCompiles", scalacCompiles);
        Files.createDirectories(file.getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
            plan.store(out, null);
        }
    }
}
