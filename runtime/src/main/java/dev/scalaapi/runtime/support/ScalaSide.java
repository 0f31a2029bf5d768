package dev.scalaapi.runtime.support;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import org.json4s.JValue;

/** Finds generated Scala objects for the facades, which were compiled before them and cannot name them. */
public final class ScalaSide {
    private ScalaSide() {}

    /** The Scala {@code object} with this name. The lookup is the facade's, so that modules need open nothing. */
    public static Object object(MethodHandles.Lookup lookup, String name) {
        try {
            readJson4s(lookup);
            Class<?> module = lookup.findClass(name + "$");
            return call(lookup.findStaticGetter(module, "MODULE$", module));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(explainMissing(name, lookup.lookupClass()), e);
        } catch (ReflectiveOperationException e) {
            throw stale(name, e);
        }
    }

    static Object member(MethodHandles.Lookup lookup, String objectName, String memberName) {
        Object module = object(lookup, objectName);
        try {
            return call(
                    lookup.unreflect(module.getClass().getMethod(memberName)).bindTo(module));
        } catch (ReflectiveOperationException e) {
            throw stale(objectName, e);
        }
    }

    private static String explainMissing(String name, Class<?> facade) {
        String missing = name + " is missing, and " + facade.getName() + " is a facade over it.";
        // Only a jar that bundles its dependencies holds both the facade and the runtime.
        if (Objects.equals(
                facade.getProtectionDomain().getCodeSource(),
                ScalaSide.class.getProtectionDomain().getCodeSource())) {
            return missing + " A facade finds its Scala by name, so minimizing a jar drops it. Keep all classes of the"
                    + " module that has the API; if the jar is made by maven-shade-plugin, configure this with that module's names:"
                    + " <filters><filter><artifact>GROUP:ARTIFACT</artifact><includes><include>**</include></includes>"
                    + "</filter></filters>. If that module's own jar lacks the class too, its build must compile Scala.";
        }
        return "The generated Scala was not compiled: " + missing + " The build must give the generated sources to"
                + " scalac after javac. If it is Maven's, add net.alchim31.maven:scala-maven-plugin with an execution"
                + " of its goal \"compile\" in the phase \"compile\" and <sendJavaToScalac>false</sendJavaToScalac>.";
    }

    /** json4s has no module name, so the facade's module cannot require it, though its Scala may use it. */
    private static void readJson4s(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        Module user = lookup.lookupClass().getModule();
        if (user.isNamed()) {
            MethodHandle addReads =
                    lookup.findVirtual(Module.class, "addReads", MethodType.methodType(Module.class, Module.class));
            call(MethodHandles.insertArguments(addReads, 0, user, JValue.class.getModule()));
        }
    }

    private static Object call(MethodHandle getter) {
        try {
            return getter.invoke();
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    private static IllegalStateException stale(String name, Exception cause) {
        return new IllegalStateException(name + " is not what its Java facade expects; build again from clean", cause);
    }
}
