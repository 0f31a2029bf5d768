package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.StreamFlag;
import org.json4s.JBool;
import org.jspecify.annotations.Nullable;

/** Sets the flag that switches a response to a stream, as the method that was called needs it. */
final class StreamSwitch {
    private StreamSwitch() {}

    /** The arguments to send. */
    static @Nullable Object[] apply(Operation operation, @Nullable Object[] arguments) {
        StreamFlag flag = operation.streamFlag();
        if (flag == null) {
            return arguments;
        }
        Argument holder = operation.arguments().get(flag.argument());
        if (arguments[flag.argument()] == null) {
            throw new IllegalArgumentException("the argument " + holder.name() + " is null");
        }
        ArgumentPlace place = new ArgumentPlace(operation, flag.argument(), flag.path());
        if (!flag.streams()
                && place.read(arguments) instanceof JBool given
                && given.value()
                && !isFilledIn(flag, holder)) {
            throw new IllegalArgumentException(operation.name() + " gives one result, but " + place
                    + " is true, which asks for a stream; call " + flag.twin() + " instead");
        }
        try {
            return flag.streams() || flag.isOnByDefault()
                    ? place.with(arguments, new JBool(flag.streams()))
                    : arguments;
        } catch (DecodeException misfit) {
            throw new IllegalArgumentException(
                    operation.name() + " cannot set " + place + " to " + flag.streams() + ": " + misfit.getMessage(),
                    misfit);
        }
    }

    /** A required property has its default in every model that is made without it, so true is not the caller's word. */
    private static boolean isFilledIn(StreamFlag flag, Argument holder) {
        ObjectShape.Member member =
                flag.path().size() == 1 && holder.codec().shape().core() instanceof ObjectShape model
                        ? model.member(flag.path().get(0))
                        : null;
        return flag.isOnByDefault() && member != null && !member.isOptional();
    }
}
