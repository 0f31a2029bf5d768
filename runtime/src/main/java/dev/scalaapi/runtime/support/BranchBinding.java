package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.json.unions.RepeatedParts;
import dev.scalaapi.runtime.internal.json.unions.UnionBranch;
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
        UnionBranch choice = choice();
        Object held = Objects.requireNonNull(choice.codec()).fromJava(Objects.requireNonNull(value, "value"));
        return wrap(choice.wrap().apply(held));
    }

    /** The only value of a branch that holds nothing. */
    public F empty() {
        return wrap(choice().wrap().apply(this));
    }

    public <T> T value(F facade) {
        return Casts.value(javaValue(facade.scalaValue));
    }

    private Object javaValue(Object scalaValue) {
        UnionBranch choice = choice();
        return Objects.requireNonNull(choice.codec()).toJava(choice.unwrap(scalaValue));
    }

    private UnionBranch choice() {
        return ((JsonUnionCodec<?>) codec()).choices().get(index);
    }

    @Override
    Class<?> codecOwner() {
        return facadeClass().getSuperclass();
    }

    @Override
    String show(Object scalaValue) {
        return choice().role() == UnionBranch.Role.SEVERAL
                ? RepeatedParts.show((Product) scalaValue, () -> showInFull(scalaValue))
                : showInFull(scalaValue);
    }

    private String showInFull(Object scalaValue) {
        return facadeClass().getSimpleName() + (choice().codec() == null ? "" : "(" + javaValue(scalaValue) + ")");
    }
}
