package dev.scalaapi.runtime.internal.json;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** The branches of a document's unions, where the JSON was made from a notation that tells them, as XML's names do. */
public final class ChosenBranches {
    /** Stands for a union that is read as in any JSON, with all that it holds. */
    public static final int OPEN = -1;

    private final Iterator<Integer> indexes;

    /** Takes one index for each union that is not null, in the order of the document. */
    public ChosenBranches(List<Integer> indexes) {
        this.indexes = indexes.iterator();
    }

    /** The branch of the union that comes next in the input. */
    public int next(JsonInput in) {
        return in.peek() == 'n' || !indexes.hasNext() ? OPEN : indexes.next();
    }

    public static <A> A without(JsonInput in, Supplier<A> read) {
        ChosenBranches outer = in.chosenBranches;
        in.chosenBranches = null;
        try {
            return read.get();
        } finally {
            in.chosenBranches = outer;
        }
    }
}
