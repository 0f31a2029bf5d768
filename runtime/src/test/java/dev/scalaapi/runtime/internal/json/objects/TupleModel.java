package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.support.Field;
import java.util.List;
import java.util.function.Function;
import scala.Product;
import scala.Tuple2;

/** Stands in for the generated codec of a model with two slots. */
public final class TupleModel extends JsonObjectCodec<Tuple2<Object, Object>> {
    private final List<Field> slots;

    public TupleModel(boolean closed, Field first, Field second) {
        super(closed, List.of());
        slots = List.of(first, second);
    }

    @Override
    protected List<Field> describe() {
        return slots;
    }

    @Override
    public Tuple2<Object, Object> construct(Object[] content) {
        return new Tuple2<>(content[0], content[1]);
    }

    @Override
    protected Function<Object[], Tuple2<Object, Object>> constructor() {
        return this::construct;
    }

    @Override
    public Product slotsOf(Tuple2<Object, Object> value) {
        return value;
    }
}
