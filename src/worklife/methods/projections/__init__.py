"""The projection methods: from a study's tables to the arrays of `worklife.projection`."""
