package org.packwright.backend.jscipopt;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.MipModel;

/** A {@code jscip.Scip}, called by name because it is absent when we compile. */
final class ReflectedScip {
  private final Map<String, Method> methods = new HashMap<>();
  private final Class<?> variableClass;
  private final Object integer;
  private final Object continuous;
  private final Object scip;

  ReflectedScip(ClassLoader loader) {
    try {
      variableClass = loader.loadClass("jscip.Variable");
      Class<?> types = loader.loadClass("jscip.SCIP_Vartype");
      integer = types.getField("SCIP_VARTYPE_INTEGER").get(null);
      continuous = types.getField("SCIP_VARTYPE_CONTINUOUS").get(null);
      scip = loader.loadClass("jscip.Scip").getConstructor().newInstance();
      for (Method method : scip.getClass().getMethods()) {
        methods.put(method.getName(), method);
      }
      // The only overloaded method that we call.
      methods.put(
          "setLongintParam",
          scip.getClass().getMethod("setLongintParam", String.class, long.class));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this JSCIPOpt is too old or too new: " + e, e);
    }
  }

  Object typeOf(MipModel.Variable variable) {
    return variable.integer() ? integer : continuous;
  }

  /** An empty {@code jscip.Variable[]}. */
  Object[] variableArray(int length) {
    return (Object[]) Array.newInstance(variableClass, length);
  }

  /** Calls a method that returns something. */
  Object get(String name, Object... arguments) {
    return Objects.requireNonNull(call(name, arguments), name);
  }

  @Nullable Object call(String name, Object... arguments) {
    Method method = methods.get(name);
    if (method == null) {
      throw new IllegalStateException("this JSCIPOpt is too old or too new: it lacks " + name);
    }
    try {
      return method.invoke(scip, arguments);
    } catch (InvocationTargetException | IllegalAccessException e) {
      throw new IllegalStateException(
          "JSCIPOpt failed in " + name + ": " + Objects.requireNonNullElse(e.getCause(), e), e);
    }
  }
}
