package dev.scalaapi.runtime.internal.json.collections;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Watched;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import java.util.ArrayList;
import java.util.List;

/** A stream as one JSON value: an array of the items' data. */
public final class StreamCodec extends ValueCodec<ItemStream<Object>> {
    private final ValueCodec<Object> item;
    private final boolean events;
    private final boolean watch;

    /** With {@code events}, each item is wrapped in a {@link ServerSentEvent}, and with {@code watch} in a {@link Watched}. */
    public StreamCodec(ValueCodec<Object> item, boolean events, boolean watch) {
        this.item = item;
        this.events = events;
        this.watch = watch;
    }

    @Override
    public ItemStream<Object> read(JsonInput in) {
        List<Object> items = new ArrayList<>();
        for (boolean more = in.open('[', ']'); more; more = in.more(']')) {
            Object data = item.read(in);
            items.add(events ? ServerSentEvent.of(data) : watch ? Watched.of("ADDED", data) : data);
        }
        return ItemStream.of(items);
    }

    @Override
    public void write(ItemStream<Object> value, JsonOutput out) {
        out.writer.writeArrayStart();
        value.foreach(each -> item.write(dataOf(each), out));
        out.writer.writeArrayEnd();
    }

    private Object dataOf(Object each) {
        return events ? ((ServerSentEvent<?>) each).data() : watch ? ((Watched<?>) each).getObject() : each;
    }
}
