/**
 * What people read in a browser: Allure's results and report, their history, and the certificate. Only
 * {@link org.stenciltck.reports.html.AllureReport} needs allure-generator.
 */
package org.stenciltck.reports.html;
