package dev.pixelwire.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Cuts the tries of every property for mutation testing, which runs them once for each mutant. It
 * is a service of {@code testFixtures/pit}, a folder that only PIT has on its class path.
 */
public final class FewerTries implements AroundPropertyHook {
  private static final int DIVISOR = 15;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    PropertyAttributes attributes = context.attributes();
    attributes.tries().ifPresent(tries -> attributes.setTries(Math.max(1, tries / DIVISOR)));
    return property.execute();
  }
}
