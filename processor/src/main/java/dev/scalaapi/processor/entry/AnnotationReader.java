package dev.scalaapi.processor.entry;

import dev.scalaapi.GenerateScalaApi;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;

/** Reads the annotation on the compiler's thread. Eclipse's instance asks the compiler at each call of an element. */
final class AnnotationReader {
    private AnnotationReader() {}

    /** A copy whose elements any thread may read. */
    static GenerateScalaApi copyOf(GenerateScalaApi original) {
        Map<Method, Object> values = new HashMap<>();
        for (Method element : GenerateScalaApi.class.getDeclaredMethods()) {
            try {
                values.put(element, element.invoke(original));
            } catch (ReflectiveOperationException e) {
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
            }
        }
        InvocationHandler answers = (proxy, method, arguments) ->
                values.containsKey(method) ? values.get(method) : method.invoke(original, arguments);
        return (GenerateScalaApi) Proxy.newProxyInstance(
                GenerateScalaApi.class.getClassLoader(), new Class<?>[] {GenerateScalaApi.class}, answers);
    }
}
