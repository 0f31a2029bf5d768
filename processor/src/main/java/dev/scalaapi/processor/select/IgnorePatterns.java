package dev.scalaapi.processor.select;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Drops the files that the user supplies. Patterns mean the same on every file system. */
public final class IgnorePatterns {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\*\\*/|\\*\\*|.");

    private IgnorePatterns() {}

    /** The files that no pattern matches. Paths are matched from the package's folder, or else from the root. */
    public static List<OutputFile> apply(
            List<String> globs, String packageName, List<OutputFile> files, Problems problems) {
        String folder = packageName.replace('.', '/') + "/";
        Function<OutputFile, String> relative =
                file -> file.path().startsWith(folder) ? file.path().substring(folder.length()) : file.path();
        List<OutputFile> kept = new ArrayList<>(files);
        for (String glob : globs) {
            Predicate<String> matches = toRegex(glob).asMatchPredicate();
            if (files.stream().map(relative).noneMatch(matches)) {
                problems.warning(
                        Location.NONE,
                        "the ignore pattern \"" + glob + "\" matches no generated file"
                                + Suggestions.didYouMean(
                                        glob, files.stream().map(relative).toList()));
            }
            kept.removeIf(file -> matches.test(relative.apply(file)));
        }
        return kept;
    }

    /** Whether a path below the package's folder is ignored. */
    public static Predicate<String> anyOf(List<String> globs) {
        return globs.stream().map(glob -> toRegex(glob).asMatchPredicate()).reduce(path -> false, Predicate::or);
    }

    private static Pattern toRegex(String glob) {
        StringBuilder regex = new StringBuilder();
        for (Matcher token = TOKEN.matcher(glob.endsWith("/") ? glob + "**" : glob); token.find(); ) {
            regex.append(
                    switch (token.group()) {
                        case "**/" -> "(?:.*/)?";
                        case "**" -> ".*";
                        case "*" -> "[^/]*";
                        case "?" -> "[^/]";
                        default -> Pattern.quote(token.group());
                    });
        }
        return Pattern.compile(regex.toString());
    }
}
