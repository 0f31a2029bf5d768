package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.read.OfferGroups.Group;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one method of an operation sends and gets.
 *
 * @param body the {@link Group#bodyWords} of what it sends
 * @param variant null for the operation's own method
 */
public record MethodPlan(String body, Result result, Operation.@Nullable Variant variant) {
    /**
     * What a method gets.
     *
     * @param words the {@link Group#resultWords} of the bodies that it asks for; a response without such has its usual one
     */
    public record Result(String words, List<DeclaredResponse> responses) {
        /** Whether a 304 is a success beside a 2xx. */
        public boolean mayBeUnmodified() {
            return succeedsWith("304") && succeedsWith("2");
        }

        private boolean succeedsWith(String prefix) {
            return responses.stream()
                    .anyMatch(each -> each.success() && each.status().startsWith(prefix));
        }
    }

    /** Such as "with json as csv"; empty for the operation's own method. */
    public String words() {
        return variant == null ? "" : variant.words();
    }

    /** A method for each pair of a body and a result. The first of each are those of the operation's own method. */
    public static List<MethodPlan> allOf(List<Group> bodies, List<Result> results) {
        List<MethodPlan> all = new ArrayList<>();
        for (String body : bodies.isEmpty()
                ? List.of("")
                : bodies.stream().map(Group::bodyWords).toList()) {
            for (Result result : results) {
                String words = (body + " " + result.words()).strip();
                all.add(new MethodPlan(body, result, words.isEmpty() ? null : new Operation.Variant(words, false)));
            }
        }
        return all;
    }
}
