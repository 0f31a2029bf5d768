package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.forms.MultipartParser;
import dev.scalaapi.runtime.internal.http.forms.PartHead;
import dev.scalaapi.runtime.internal.http.forms.PartListener;
import dev.scalaapi.runtime.internal.http.forms.PartNames;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.server.exchange.BodyBuffer;
import dev.scalaapi.runtime.internal.server.exchange.BodySink;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.weight.Scale;
import dev.scalaapi.runtime.internal.server.weight.Weight;
import dev.scalaapi.runtime.server.ErrorReply;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Stores the parts of one multipart body as they arrive. */
final class PartReader implements BodySink, PartListener {
    private static final int PER_HEADER = 100;
    private static final int FREE_HEAD_BYTES = 64 << 10;

    private final BodyStorage storage;
    private final ServerSettings settings;
    private final MultipartParser parser;
    private final RawFields parts = new RawFields();
    private final PartNames names;
    private final FileParts files;
    private final Map<String, Headers> headers = new HashMap<>();
    private final List<Map.Entry<String, Binary>> stored = new ArrayList<>();
    private @Nullable OpenPart open;
    private int count;
    private long textBytes;
    private long headBytes;

    private record OpenPart(
            @Nullable String name, PartHead head, @Nullable FileRules file, BodyBuffer buffer) {}

    PartReader(MediaType type, PartNames names, FileParts files, BodyStorage storage, ServerSettings settings) {
        this.names = names;
        this.files = files;
        this.storage = storage;
        this.settings = settings;
        try {
            parser = new MultipartParser(type.parameters().getOrDefault("boundary", ""), this);
        } catch (IllegalArgumentException e) {
            throw malformed(e);
        }
    }

    @Override
    public void accept(ByteBuffer bytes) throws IOException {
        try {
            parser.feed(bytes);
        } catch (IllegalArgumentException e) {
            throw malformed(e);
        }
    }

    /** Of the parts that are small enough to be decoded. */
    long size() {
        return stored.stream()
                .mapToLong(part -> part.getValue().length().orElse(0))
                .sum();
    }

    Weight weight(Scale scale) {
        return stored.stream()
                .map(part -> scale.ofPart(part.getValue(), part.getKey()))
                .reduce(Weight.NONE, Weight::plus);
    }

    /** Those of the first part of each name. */
    Map<String, Headers> headers() {
        return headers;
    }

    RawFields finish() {
        try {
            parser.finish();
            names.finish();
            return parts;
        } catch (IllegalArgumentException e) {
            throw malformed(e);
        }
    }

    @Override
    public void begin(PartHead head) {
        if (++count > settings.maxParts) {
            throw Refusals.of(413, "The body has more than " + settings.maxParts + " parts.");
        }
        countHead(head);
        String name = names.next(head);
        if (name != null) {
            headers.putIfAbsent(name, head.headers());
        }
        FileRules file = files.next(name, names.position(), head.fileName() != null);
        open = new OpenPart(name, head, file, new BodyBuffer(storage, -1));
    }

    @Override
    public void content(ByteBuffer bytes) throws IOException {
        OpenPart part = Objects.requireNonNull(open);
        if (part.file() != null) {
            if (part.buffer().size() == 0) {
                part.file().checkLabel(part.head());
            }
            part.file().checkStart(part.buffer().size() + bytes.remaining());
        }
        part.buffer().write(bytes);
    }

    @Override
    public void end() {
        OpenPart part = Objects.requireNonNull(open);
        PartHead head = part.head();
        Binary content = part.buffer().toBinary(head.fileName(), head.contentType());
        if (part.buffer().size() <= settings.maxBodyBytes) {
            stored.add(Map.entry(Objects.requireNonNullElse(part.name(), ""), content));
        }
        // A browser sends a nameless, empty file for an input in which none was chosen.
        if (part.buffer().size() > 0 || !"".equals(head.fileName())) {
            if (part.file() != null && part.buffer().size() == 0) {
                part.file().checkLabel(head);
            }
            AtomicBoolean counted = new AtomicBoolean();
            names.add(
                    parts,
                    part.name(),
                    new RawValue.Part(content, head.isBase64(), size -> countText(counted.getAndSet(true) ? 0 : size)));
        }
    }

    /** Headers stay in memory, so a body with very many needs room for them at once. */
    private void countHead(PartHead head) {
        long before = headBytes;
        head.headers().forEach((name, value) -> headBytes += PER_HEADER + 2L * (name.length() + value.length()));
        if (headBytes > FREE_HEAD_BYTES) {
            storage.reserveOrRefuse((int) (headBytes - before));
        }
    }

    private void countText(long size) {
        textBytes += size;
        if (textBytes > settings.maxBodyBytes) {
            throw Refusals.tooLarge("The text in the parts", settings.maxBodyBytes);
        }
    }

    private static ErrorReply malformed(IllegalArgumentException cause) {
        return Refusals.of(400, "body: " + cause.getMessage());
    }
}
