package dev.scalaapi.runtime.support;

import java.util.List;

/**
 * Internal: the boolean of a request that switches the response to a stream.
 *
 * @param streams whether the method sets it and gives the stream; else it gives the plain result, and refuses the flag
 * @param twin the name of the method that gives the other of the two
 * @param isOnByDefault whether a request without it gets the stream
 * @param path the properties that lead from the argument to the flag
 */
public record StreamFlag(boolean streams, String twin, boolean isOnByDefault, int argument, List<String> path) {}
