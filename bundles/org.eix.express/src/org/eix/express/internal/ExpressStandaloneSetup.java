package org.eix.express.internal;

/** Sets the language up without the extension registry. */
public class ExpressStandaloneSetup extends ExpressStandaloneSetupGenerated {}
