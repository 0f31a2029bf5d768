package dev.scalaapi.processor.render;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.ModelId;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A hash of records and JavaPoet's trees, in a fraction of the time that rendering them takes. It reads every field, so
 * that a new one cannot be forgotten. Only places in the spec are left out, since no output shows them.
 */
public final class Digest {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Map<Class<?>, Field[]> fieldsByClass = new HashMap<>();
    private Consumer<ModelId> references = id -> {};
    private long sum;

    public long of(Object value) {
        return of(value, id -> {});
    }

    /** Also reports each model that the value refers to. */
    long of(Object value, Consumer<ModelId> found) {
        sum = 0;
        references = found;
        try {
            add(value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return sum;
    }

    private void add(@Nullable Object part) throws IllegalAccessException {
        if (part instanceof String text) {
            addText(text);
        } else if (part == null || part instanceof Location) {
            mix(-1);
        } else if (part instanceof ModelId id) {
            references.accept(id);
            addText(id.value());
        } else if (part instanceof ClassName name) {
            mix(name.packageName().length());
            addText(name.canonicalName());
            addAll(name.annotations());
        } else {
            addComposite(part);
        }
    }

    private void addComposite(Object part) throws IllegalAccessException {
        Field[] fields = fieldsByClass.computeIfAbsent(part.getClass(), Digest::fieldsOf);
        if (fields.length > 0) {
            mix(part.getClass().getName().hashCode());
            for (Field field : fields) {
                add(field.get(part));
            }
        } else if (part instanceof Collection<?> items) {
            addAll(items);
        } else if (part instanceof Map<?, ?> entries) {
            addAll(entries.keySet());
            addAll(entries.values());
        } else {
            addText(part.toString());
        }
    }

    private void addAll(Collection<?> items) throws IllegalAccessException {
        mix(~items.size());
        if (!items.isEmpty()) {
            for (Object item : items) {
                add(item);
            }
        }
    }

    private void addText(String text) {
        long running = mixed(sum, text.length());
        for (int i = 0; i < text.length(); i++) {
            running = mixed(running, text.charAt(i));
        }
        sum = running;
    }

    private void mix(long value) {
        sum = mixed(sum, value);
    }

    private static long mixed(long sum, long value) {
        return (Long.rotateLeft(sum, 29) ^ value) * MULTIPLIER + 1;
    }

    /** None for other classes, which are hashed by their text. JavaPoet's fields that are not final are caches. */
    private static Field[] fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        Class<?> owner = type;
        while (owner.isRecord()
                || (owner.getPackageName().equals(JavaFile.class.getPackageName()) && !owner.isEnum())) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers())) {
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
            owner = owner.getSuperclass();
        }
        return fields.toArray(Field[]::new);
    }
}
