package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.io.SharedWork.Same;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import scala.Product;
import scala.runtime.ScalaRunTime;

/**
 * {@code equals}, {@code hashCode} and {@code toString} of a union's case {@code Several}. Its parts hold the same nested
 * values, so a case class's own methods would double their work with each one inside another.
 */
public final class RepeatedParts {
    private enum Task {
        COMPARE,
        HASH,
        SHOW
    }

    private RepeatedParts() {}

    public static boolean areEqual(Product one, Product other) {
        return one.getClass() == other.getClass()
                && SharedWork.once(
                        Task.COMPARE,
                        List.of(new Same(one), new Same(other)),
                        () -> one.productElement(0).equals(other.productElement(0)));
    }

    public static int hash(Product several) {
        return SharedWork.once(Task.HASH, new Same(several), () -> ScalaRunTime._hashCode(several));
    }

    /** Spells the value out only where it first stands in a text. */
    public static String show(Product several, Supplier<String> inFull) {
        return SharedWork.during(() -> {
            AtomicBoolean wasShown = SharedWork.once(Task.SHOW, new Same(several), AtomicBoolean::new);
            return wasShown.getAndSet(true) ? several.productPrefix() + "(as above)" : inFull.get();
        });
    }
}
