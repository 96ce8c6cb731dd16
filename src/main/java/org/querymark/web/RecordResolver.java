package org.querymark.web;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets pages read {@code #{grade.marks}} from a record, which the Expression Language of Jakarta EE 10 cannot. */
public final class RecordResolver extends ELResolver {
    private final ClassValue<Map<String, Method>> accessors = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> byName = new HashMap<>();
            for (Method method : type.getMethods()) {
                if (method.getParameterCount() == 0) {
                    byName.putIfAbsent(method.getName(), method);
                }
            }
            return byName;
        }
    };

    private @Nullable Method accessor(ELContext context, @Nullable Object base, Object property) {
        Method method = base instanceof Record ? accessors.get(base.getClass()).get(String.valueOf(property)) : null;
        if (method != null) {
            context.setPropertyResolved(base, property);
        }
        return method;
    }

    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
        Method method = accessor(context, base, property);
        try {
            return method == null ? null : method.invoke(base);
        } catch (InvocationTargetException failure) {
            throw new ELException(failure);
        } catch (IllegalAccessException hidden) {
            throw new ELException("A record that a page reads must be public", hidden);
        }
    }

    @Override
    public @Nullable Class<?> getType(ELContext context, @Nullable Object base, Object property) {
        return null;
    }

    @Override
    public void setValue(ELContext context, @Nullable Object base, Object property, @Nullable Object value) {}

    @Override
    public boolean isReadOnly(ELContext context, @Nullable Object base, Object property) {
        return accessor(context, base, property) != null;
    }

    @Override
    public Class<?> getCommonPropertyType(ELContext context, @Nullable Object base) {
        return Object.class;
    }
}
