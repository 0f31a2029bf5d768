package dev.scalaapi.processor.render.template;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The variables that a record offers to templates: its public methods without parameters. */
public final class RecordAccessors {
    private static final ClassValue<Map<String, Method>> OF_CLASS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new TreeMap<>();
            for (Method method : type.isRecord() ? type.getMethods() : new Method[0]) {
                if (isAccessor(method)) {
                    method.setAccessible(true);
                    accessors.put(method.getName(), method);
                }
            }
            return Collections.unmodifiableMap(accessors);
        }
    };

    private RecordAccessors() {}

    /** By name, in alphabetical order; none for a class that is no record. */
    public static Map<String, Method> of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    private static boolean isAccessor(Method method) {
        return method.getParameterCount() == 0
                && method.getDeclaringClass() != Object.class
                && !method.isBridge()
                && !Modifier.isStatic(method.getModifiers())
                && !method.getName().equals("hashCode")
                && !method.getName().equals("toString");
    }
}
