package dev.pixelwire.displayport;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Divides every property's tries by {@code -Dpixelwire.triesDivisor}, for mutation testing. */
public final class FewerTries implements AroundPropertyHook {
  private static final int DIVISOR = Integer.getInteger("pixelwire.triesDivisor", 1);

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    context
        .attributes()
        .tries()
        .ifPresent(tries -> context.attributes().setTries(Math.max(1, tries / DIVISOR)));
    return property.execute();
  }
}
