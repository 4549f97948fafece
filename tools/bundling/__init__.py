"""The steps that only the calculators' bundles take."""
