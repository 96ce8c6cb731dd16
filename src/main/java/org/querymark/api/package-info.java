/** The REST API. It calls the beans that the pages call, and adds no rights of its own. */
package org.querymark.api;
