"""A small page-layout kit on the ReportLab canvas. It knows nothing of pipelines."""
