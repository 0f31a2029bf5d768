package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problem.Severity;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import dev.scalaapi.processor.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides whose word counts for an operation: the user's, another generator's, or what is found. */
final class Decisions {
    private final Settings settings;
    private final Api whole;
    private final Function<String, @Nullable Node> pathExtensions;
    private final Problems problems;
    private final List<Rule> ofAnnotation;
    private final List<Rule> ofRoot;
    private final Map<String, List<Rule>> ofPaths = new HashMap<>();

    Decisions(Settings settings, Api whole, Function<String, @Nullable Node> pathExtensions, Problems problems) {
        this.settings = settings;
        this.whole = whole;
        this.pathExtensions = pathExtensions;
        this.problems = problems;
        ofAnnotation = Rule.ofLines(settings.annotation().paging(), problems);
        ofRoot = Rule.ofExtension(whole.meta().extensions().get(Rule.EXTENSION), problems);
        // Against the whole API, so that one line serves any selection from it.
        ofAnnotation.forEach(rule -> check(rule, whole.operations()));
        ofRoot.forEach(rule -> check(rule, whole.operations()));
    }

    /** By the keys of the operation and its variants. */
    Map<String, Paging> of(Operation operation) {
        List<Rule> own = Rule.ofExtension(operation.meta().extensions().get(Rule.EXTENSION), problems);
        own.stream().filter(rule -> !rule.selects(operation)).forEach(rule -> check(rule, List.of(operation)));
        Optional<VendorExtension> vendor = VendorExtension.of(operation);
        Map<String, Paging> found = new HashMap<>();
        if (own.isEmpty() && vendor.isEmpty()) {
            operation
                    .withVariants()
                    .forEach(each -> Inference.of(whole, each).ifPresent(paging -> found.put(each.key(), paging)));
        }
        for (List<Rule> rules : List.of(ofAnnotation, own, ofPath(operation.path()), ofRoot)) {
            for (Rule rule : rules) {
                if (!rule.selects(operation)) {
                    continue;
                }
                if (rule.declaration().kind() == null) {
                    return Map.of();
                } else if (!rule.isPattern() || own.contains(rule)) {
                    return named(operation, rule);
                } else if (own.isEmpty() && vendor.isEmpty() && mayReplace(rule, found.get(operation.key()))) {
                    try {
                        return fitted(operation, rule.declaration(), true);
                    } catch (Misfit passedOver) {
                        // A weaker rule may fit.
                    }
                }
            }
        }
        return vendor.map(extension -> ofVendor(operation, extension)).orElse(found);
    }

    /** Where the spec says that the server names the next page, a pattern of another kind was not meant. */
    private static boolean mayReplace(Rule rule, @Nullable Paging found) {
        return found == null
                || found.kind() == rule.declaration().kind()
                || found.kind() == Paging.Kind.OFFSET
                || found.kind() == Paging.Kind.PAGE_NUMBER;
    }

    private List<Rule> ofPath(String path) {
        return ofPaths.computeIfAbsent(path, unused -> {
            List<Rule> rules = Rule.ofExtension(pathExtensions.apply(path), problems);
            rules.forEach(rule -> check(
                    rule,
                    whole.operations().stream()
                            .filter(each -> each.path().equals(path))
                            .toList()));
            return rules;
        });
    }

    private Map<String, Paging> named(Operation operation, Rule rule) {
        try {
            return fitted(operation, rule.declaration(), false);
        } catch (Misfit misfit) {
            problems.error(
                    rule.location().equals(Location.NONE) ? operation.meta().location() : rule.location(),
                    rule.origin() + " does not fit " + nameOf(operation) + ": " + misfit.reason());
            return Map.of();
        }
    }

    private Map<String, Paging> ofVendor(Operation operation, VendorExtension extension) {
        try {
            Declaration declaration = extension.read(whole, operation);
            return declaration.kind() == null ? Map.of() : fitted(operation, declaration, false);
        } catch (Misfit misfit) {
            Severity severity;
            if (settings.edition().checksPagingExtensions()) {
                severity =
                        misfit.isUnsupported() || settings.annotation().lenient() ? Severity.WARNING : Severity.ERROR;
            } else {
                // Releases did not read these extensions, so nothing about them may fail a build.
                severity = settings.warningsAreErrors() ? Severity.NOTE : Severity.WARNING;
            }
            problems.add(new Problem(
                    severity,
                    extension.value().location(),
                    extension.name() + " does not fit " + nameOf(operation) + ", which gets no pager: "
                            + misfit.reason() + " (the annotation's paging can declare it anew, or turn it off)"));
            return Map.of();
        }
    }

    /** It is enough that it fits one of the operation's media types. */
    private Map<String, Paging> fitted(Operation operation, Declaration declaration, boolean isPattern) throws Misfit {
        Map<String, Paging> fitted = new HashMap<>();
        List<Misfit> misfits = new ArrayList<>();
        for (Operation each : operation.withVariants().toList()) {
            try {
                fitted.put(
                        each.key(),
                        isPattern
                                ? Fitting.ofPattern(whole, each, declaration)
                                : Fitting.ofNamed(whole, each, declaration));
            } catch (Misfit misfit) {
                misfits.add(misfit);
            }
        }
        if (fitted.isEmpty()) {
            throw misfits.get(0);
        }
        return fitted;
    }

    /** Reports a rule that selects none of these operations, or a pattern that fits none. */
    private void check(Rule rule, List<Operation> operations) {
        String reason = null;
        int best = -1;
        for (Operation operation : operations) {
            if (!rule.selects(operation)) {
                continue;
            }
            if (!rule.isPattern() || rule.declaration().kind() == null) {
                return;
            }
            try {
                fitted(operation, rule.declaration(), true);
                return;
            } catch (Misfit misfit) {
                // The operation that comes nearest has the reason that helps most.
                int nearness = (misfit.reason().contains("did you mean") ? 4 : 0) + nearness(operation);
                if (nearness > best) {
                    best = nearness;
                    reason = "\"" + rule.selector() + "\" fits no operation; for " + nameOf(operation) + ", "
                            + misfit.reason();
                }
            }
        }
        problems.error(rule.location(), rule.origin() + ": " + (reason != null ? reason : unknown(rule, operations)));
    }

    private int nearness(Operation operation) {
        Optional<Page> page = Page.of(whole, operation);
        return !Reads.only(operation) ? 0 : page.isEmpty() ? 1 : NextUrls.takesPosition(page.get()) ? 3 : 2;
    }

    private static String unknown(Rule rule, List<Operation> operations) {
        Set<String> known = new TreeSet<>();
        for (Operation operation : operations) {
            known.addAll(List.of(nameOf(operation), operation.route()));
            operation.tags().forEach(tag -> known.add(Rule.TAG + tag));
        }
        String hint = known.contains(Rule.TAG + rule.selector())
                ? "; did you mean \"" + Rule.TAG + rule.selector() + "\"?"
                : Suggestions.didYouMean(rule.selector(), known);
        return "\"" + rule.selector() + "\" names no operation" + hint;
    }

    private static String nameOf(Operation operation) {
        return operation.id().isEmpty() ? operation.route() : operation.id();
    }
}
