package dev.scalaapi.processor.entry;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The arguments of a compiler that runs as a process of its own. They tell what its API does not: javac 17 never says
 * where a source file is, and no javac finds a name with a space on the class path. The JVM keeps them joined by spaces,
 * so a path is recognized by the file that it names.
 */
final class CommandLine {
    private static final Pattern COMPILER =
            Pattern.compile("\\S*(?:javac\\.Main|compiler\\.batch\\.Main|ecj[^/\\\\ ]*\\.jar) ");
    private static final Pattern ARGUMENT_FILE = Pattern.compile(" @");
    private static final Pattern CLASS_PATH = Pattern.compile(" (?:-cp|-classpath|--class-path)[ =]");
    private static final int LONGEST_PATH = 4096;

    private final String text;

    CommandLine(String command) {
        StringBuilder expanded = new StringBuilder();
        if (COMPILER.matcher(command).lookingAt()) {
            expanded.append(command);
            for (Matcher at = ARGUMENT_FILE.matcher(command); at.find(); ) {
                pathAtStartOf(command.substring(at.end()))
                        .ifPresent(file -> expanded.append(' ').append(read(file)));
            }
        }
        this.text = expanded.toString();
    }

    static CommandLine ofThisProcess() {
        return new CommandLine(System.getProperty("sun.java.command", ""));
    }

    List<Path> classPath() {
        List<Path> entries = new ArrayList<>();
        Matcher option = CLASS_PATH.matcher(text);
        if (option.find()) {
            for (String entry : text.substring(option.end()).split(File.pathSeparator, -1)) {
                Optional<Path> path = pathAtStartOf(entry);
                path.ifPresent(entries::add);
                if (entry.contains(" -") && !new File(entry).exists()) {
                    break;
                }
            }
        }
        return entries;
    }

    Optional<Path> packageInfo(String packageName) {
        String ending = packageName.replace('.', '/') + "/package-info.java";
        String slashed = text.replace('\\', '/');
        for (int at = slashed.indexOf(ending); at >= 0; at = slashed.indexOf(ending, at + 1)) {
            int end = at + ending.length();
            for (int start = Math.max(1, at - LONGEST_PATH); start <= at; start++) {
                File file = new File(text.substring(start, end));
                if (text.charAt(start - 1) == ' ' && file.isFile()) {
                    return Optional.of(file.toPath().toAbsolutePath().normalize());
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Path> pathAtStartOf(String words) {
        String start = words.substring(0, Math.min(words.length(), LONGEST_PATH));
        for (int end = start.length(); end > 0; end = start.lastIndexOf(' ', end - 1)) {
            File file = new File(start.substring(0, end));
            if (file.exists()) {
                return Optional.of(file.toPath().toAbsolutePath().normalize());
            }
        }
        return Optional.empty();
    }

    private static String read(Path argumentFile) {
        try {
            String content = new String(Files.readAllBytes(argumentFile), Charset.defaultCharset());
            return content.replace("\"", "").replaceAll("\\R", " ");
        } catch (IOException e) {
            return "";
        }
    }
}
