{{ config(materialized='table', post_hook=refuse_errors()) }}

{{ row_issues('bill') }}
