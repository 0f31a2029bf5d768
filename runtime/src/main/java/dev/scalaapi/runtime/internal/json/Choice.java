package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.JsonCodec;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import scala.Product;

/**
 * One branch of a union, or one member of a family.
 *
 * @param type the Scala class of the values of this branch
 * @param codec of what the branch holds; null for a result without a body
 * @param wrap from what the branch holds (anything, if there is no codec) to the union's value
 * @param wrapped false for a member of a family, which is the union's value itself
 * @param tags the discriminator values that choose it
 * @param fallback whether it takes values that nothing else does
 */
public record Choice(
        Class<?> type,
        @Nullable JsonCodec<Object> codec,
        Function<Object, Object> wrap,
        boolean wrapped,
        List<String> tags,
        boolean fallback) {

    /** What a value of this branch holds. Only for a branch with a codec. */
    public Object unwrap(Object value) {
        return wrapped ? ((Product) value).productElement(0) : value;
    }
}
