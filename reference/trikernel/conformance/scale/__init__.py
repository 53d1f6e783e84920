"""The large cases: graphs and runs of requests that outgrow what fast code has room for."""
