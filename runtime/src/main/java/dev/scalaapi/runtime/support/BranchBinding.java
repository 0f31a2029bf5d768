package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.json.unions.RepeatedParts;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import scala.Product;

/** Makes and reads one branch of a union for its facade, which is a subclass of the union's. */
@SuppressWarnings("TypeParameterUnusedInFormals")
public final class BranchBinding<F extends Facade> extends Binding<F> {
    private final int index;

    private BranchBinding(MethodHandles.Lookup lookup, int index, Function<Object, F> wrap) {
        super(lookup, wrap);
        this.index = index;
    }

    /** {@code index} counts the union's branches in declared order. */
    public static <F extends Facade> BranchBinding<F> of(
            MethodHandles.Lookup lookup, int index, Function<Object, F> wrap) {
        return register(new BranchBinding<>(lookup, index, wrap));
    }

    public F holding(Object value) {
        UnionBranch branch = branch();
        Object held = JavaValues.TO_SCALA.convert(branch.held(), Objects.requireNonNull(value, "value"));
        return wrap(branch.wrap().apply(held));
    }

    /** The only value of a branch that holds nothing. */
    public F empty() {
        return wrap(branch().wrap().apply(this));
    }

    public <T> T value(F facade) {
        return Casts.value(javaValue(facade.scalaValue));
    }

    private Object javaValue(Object scalaValue) {
        UnionBranch branch = branch();
        return JavaValues.TO_JAVA.convert(branch.held(), branch.unwrap(scalaValue));
    }

    private UnionBranch branch() {
        return UnionShape.of(codec()).branches().get(index);
    }

    @Override
    Class<?> codecOwner() {
        return facadeClass().getSuperclass();
    }

    @Override
    String show(Object scalaValue) {
        return branch().role() == UnionShape.Role.SEVERAL
                ? RepeatedParts.show((Product) scalaValue, () -> showInFull(scalaValue))
                : showInFull(scalaValue);
    }

    private String showInFull(Object scalaValue) {
        return facadeClass().getSimpleName() + (branch().shape() == null ? "" : "(" + javaValue(scalaValue) + ")");
    }
}
