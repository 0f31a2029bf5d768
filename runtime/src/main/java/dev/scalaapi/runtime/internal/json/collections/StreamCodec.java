package dev.scalaapi.runtime.internal.json.collections;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Stands for a body of JSON lines or server-sent events. The HTTP layers read and write the items themselves, with
 * {@link #item}; as one JSON value, the stream is an array of the items' data.
 */
public final class StreamCodec<A> extends JsonCodec<ItemStream<Object>> {
    private final JsonCodec<A> item;
    private final boolean events;

    /** With {@code events}, each item is wrapped in a {@link ServerSentEvent}. */
    public StreamCodec(JsonCodec<A> item, boolean events) {
        this.item = item;
        this.events = events;
    }

    public JsonCodec<A> item() {
        return item;
    }

    @Override
    public ItemStream<Object> read(JsonInput in) {
        List<Object> items = new ArrayList<>();
        for (boolean more = in.open('[', ']'); more; more = in.more(']')) {
            A data = item.read(in);
            items.add(events ? ServerSentEvent.of(data) : data);
        }
        return ItemStream.of(items);
    }

    @Override
    public void write(ItemStream<Object> value, JsonOutput out) {
        out.writer.writeArrayStart();
        value.foreach(each -> item.write(Casts.value(events ? ((ServerSentEvent<?>) each).data() : each), out));
        out.writer.writeArrayEnd();
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind == JsonKind.ARRAY;
    }

    @Override
    public BranchRank rank() {
        return BranchRank.ANY;
    }

    @Override
    public Object toJava(ItemStream<Object> value) {
        return convert(value, data -> item.toJava(Casts.value(data)));
    }

    @Override
    public ItemStream<Object> fromJava(Object value) {
        return convert(Casts.value(value), item::fromJava);
    }

    private ItemStream<Object> convert(ItemStream<Object> items, Function<Object, Object> change) {
        return items.map(
                events ? each -> Casts.<ServerSentEvent<Object>>value(each).map(change) : change);
    }
}
