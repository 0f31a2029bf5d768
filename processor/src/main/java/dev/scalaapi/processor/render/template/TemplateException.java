package dev.scalaapi.processor.render.template;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;

/** A fault in a template, with its place. */
public final class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    TemplateException(String file, int line, String message) {
        this(new Problem(true, new Location(file, line, 1, Pointer.ROOT), message));
    }

    private TemplateException(Problem problem) {
        super(problem.text());
        this.problem = problem;
    }

    public void reportTo(Problems problems) {
        problems.error(problem.location(), problem.message());
    }
}
