package org.querymark.web.access;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.FacesException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.faces.event.ExceptionQueuedEventContext;
import jakarta.faces.event.PhaseId;
import java.util.Iterator;
import java.util.Optional;
import org.querymark.course.Consent;
import org.querymark.course.RefusedException;
import org.querymark.web.Notices;

/**
 * Shows a refused action as a notice on the page as it stands, with everything that was typed. Any other failure is
 * left to {@link LoginFilter}.
 */
public final class RefusalHandler extends ExceptionHandlerWrapper {
    /** Named in faces-config.xml. */
    public static final class Factory extends ExceptionHandlerFactory {
        public Factory(ExceptionHandlerFactory wrapped) {
            super(wrapped);
        }

        @Override
        public ExceptionHandler getExceptionHandler() {
            return new RefusalHandler(getWrapped().getExceptionHandler());
        }
    }

    private RefusalHandler(ExceptionHandler wrapped) {
        super(wrapped);
    }

    @Override
    public void handle() {
        Iterator<ExceptionQueuedEvent> events =
                getUnhandledExceptionQueuedEvents().iterator();
        while (events.hasNext()) {
            ExceptionQueuedEventContext event = events.next().getContext();
            events.remove();
            Optional<RefusedException> refusal = Failures.refusal(event.getException());
            if (refusal.isEmpty() || !canCarryOn(event)) {
                throw new FacesException(event.getException());
            }
            String message = String.valueOf(refusal.get().getMessage());
            if (refusal.get().reason() == RefusedException.Reason.UNCONFIRMED) {
                Notices.ask(message, CDI.current().select(Consent.class).get().keys());
            } else {
                Notices.refuse(message);
            }
            event.getContext().renderResponse();
        }
    }

    private static boolean canCarryOn(ExceptionQueuedEventContext event) {
        return event.getContext().isPostback()
                && !PhaseId.RESTORE_VIEW.equals(event.getPhaseId())
                && !PhaseId.RENDER_RESPONSE.equals(event.getPhaseId());
    }
}
