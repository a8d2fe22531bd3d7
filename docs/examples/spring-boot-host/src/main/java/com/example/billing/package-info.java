/** A Spring Boot application, with its own login and migrations, that embeds dashboards. */
@NullMarked
package com.example.billing;

import org.jspecify.annotations.NullMarked;
