package dev.scalaapi.processor.entry;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.util.HexFormat;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.PackageElement;
import javax.tools.Diagnostic;

/** Hands problems to the compiler, each error and warning on the annotation. */
final class DiagnosticReporter {
    private static final int LONGEST_MESSAGE = 2000;

    private DiagnosticReporter() {}

    static void report(Problems problems, PackageElement annotated, Messager messager) {
        AnnotationMirror annotation = annotated.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType()
                        .asElement()
                        .getSimpleName()
                        .contentEquals(GenerateScalaApi.class.getSimpleName()))
                .findFirst()
                .orElse(null);
        for (Problem problem : problems.all()) {
            if (problem.severity() == Problem.Severity.NOTE) {
                // A tool that parses javac's output may take any line that begins with a place for a warning.
                messager.printMessage(Diagnostic.Kind.NOTE, textOf(problem));
            } else {
                Diagnostic.Kind kind = problem.error() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
                messager.printMessage(kind, textOf(problem), annotated, annotation);
            }
        }
    }

    /** For a build tool, which watches these paths and shows problems in them. */
    static void list(List<Locator.Place> inputs, PackageElement annotated, Messager messager) {
        for (Locator.Place input : inputs) {
            String line = "input\t" + oneLine(input.name()) + "\t"
                    + oneLine(input.path().toString());
            messager.printMessage(Diagnostic.Kind.NOTE, line, annotated);
        }
    }

    static String textOf(Problem problem) {
        return problem.location().equals(Location.NONE) ? problem.text() : oneLine(problem.text());
    }

    /** A message quotes the spec, whose text must not forge a line of the log, drive the terminal or flood it. */
    private static String oneLine(String text) {
        String shown = text.length() <= LONGEST_MESSAGE
                ? text
                : text.substring(0, LONGEST_MESSAGE / 2) + "..." + text.substring(text.length() - LONGEST_MESSAGE / 2);
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < shown.length(); i++) {
            char c = shown.charAt(i);
            if (Character.isISOControl(c)) {
                line.append(c == '\n' ? "\\n" : "\\u" + HexFormat.of().toHexDigits(c));
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }
}
