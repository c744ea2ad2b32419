"""A run as JSON, and the browser's code that paints it. Nothing here needs Streamlit."""
