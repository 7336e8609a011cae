"""A spreadsheet set against a project: where each record goes, and what storing it would change."""
