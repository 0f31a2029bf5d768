package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.streams.Payload;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.StreamLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives the items of a mock's stream what their JSON could not say. */
final class MockItems {
    private MockItems() {}

    static ItemStream<?> of(Operation operation, Response.Body body, ItemStream<?> items) {
        if (body.format() == Format.JSON_LINES) {
            // The operation's own method gets the same answer, and reads it as one value.
            boolean isAlsoOneValue = operation.isVariant()
                    && !operation.setsStreamFlag()
                    && MediaType.parse(body.mediaType()).essence().equals(MediaType.JSON);
            return isAlsoOneValue ? ItemStream.of(items.stream().limit(1).toList()) : items;
        }
        Shape item = Shape.StreamOf.of(body.codec()).item();
        List<StreamLayout.Event> kinds = body.representations().get(0).stream().events();
        List<Object> named = new ArrayList<>();
        items.foreach(event -> named.add(named((ServerSentEvent<?>) event, item, kinds, named.size())));
        return ItemStream.of(named);
    }

    /** Events with the same data take turns. */
    private static ServerSentEvent<?> named(
            ServerSentEvent<?> event, Shape item, List<StreamLayout.Event> kinds, int index) {
        byte[] json = Json.write(item, event.data());
        List<ServerSentEvent<?>> fitting = new ArrayList<>();
        for (StreamLayout.Event kind : kinds) {
            UnionShape.UnionBranch branch = kind.branch() < 0
                    ? null
                    : ((UnionShape) item.core()).branches().get(kind.branch());
            Object data = branch == null ? event.data() : new Payload(branch.held(), json).exactValue();
            if (data != null && (branch == null || isValidAndWhole(branch.held(), data, json))) {
                fitting.add(
                        ServerSentEvent.of(branch == null ? data : branch.wrap().apply(data))
                                .withName(kind.name()));
            }
        }
        return fitting.isEmpty() ? event : fitting.get(index % fitting.size());
    }

    private static boolean isValidAndWhole(Shape shape, Object data, byte[] json) {
        return Arrays.equals(Json.write(shape, data), json)
                && Json.validate(shape, data, Direction.RESPONSE).isEmpty();
    }
}
