/** The addresses that load balancers and monitoring systems ask: /health and /metrics. */
package org.querymark.web.monitoring;
