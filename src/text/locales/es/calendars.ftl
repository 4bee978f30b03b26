calendar-command = Deja que Convene tenga en cuenta tus calendarios
calendar-command-link = Vincula un calendario, que se mantendrá al día
calendar-command-upload = Añade un calendario (.ics) o tus turnos (.csv) desde un archivo
calendar-command-upload-file = Un archivo .ics de tu app de calendario, el .zip de Google tal cual o un .csv con fechas y horas
calendar-command-list = Mira tus calendarios y cambia cómo se leen
calendar-command-unlink = Quita un calendario
calendar-command-refresh = Actualiza ahora tus calendarios vinculados
calendar-command-subscribe = Consigue un enlace privado que mantiene tus planes en tu app de calendario
calendar-form-title = Vincular un calendario
calendar-form-link = Enlace del calendario
calendar-form-link-hint = Nadie más lo ve. Solo guardo cuándo tienes algo, nunca qué es.
calendar-form-link-example = https://… o webcal://…
calendar-form-name = Nombre (opcional)
calendar-form-name-example = Trabajo
calendar-form-ways = ### Dónde está el enlace
calendar-form-way = **{ provider-name }:** { $steps }
calendar-join-first = Para vincular un calendario tienes que unirte, aquí o con `/join`. Después lo vinculo enseguida.
calendar-progress-waiting = ⏳ Esperando al servidor del calendario. Uno grande puede tardar hasta { $seconds } segundos.
calendar-progress-downloading = ⏳ Descargando el calendario: { $megabytes } MB por ahora.
calendar-progress-reading = ⏳ Leyendo el calendario, que ocupa { $megabytes } MB.
calendar-linked = Calendario vinculado. ¿Se parece a tu semana?
calendar-linked-again = Ese calendario ya estaba vinculado, así que lo he vuelto a leer. ¿Se parece a tu semana?
calendar-uploaded = Calendario subido. ¿Se parece a tu semana?
calendar-uploaded-again = Calendario subido, en lugar de tu archivo anterior con ese nombre. ¿Se parece a tu semana?
calendar-which-date = ¿Qué fecha es { QUOTE($written) }, en la línea { $line }? Leeré así todo el archivo.
calendar-date-taken = He leído { QUOTE($written) } como **{ $date }**, y las demás fechas igual.
calendar-button-other-date = Es el { $date }
calendar-file-gone = Ya no tengo ese archivo. Vuelve a subirlo con `/calendar upload`.
calendar-all-day-question = **Los eventos de todo el día bloquean { $blocked } de tus próximos { $days } días.** ¿De verdad no puedes esos días? Si son cumpleaños, fechas del curso o recordatorios, puedo ignorar los eventos de todo el día de este calendario.
calendar-button-all-day-busy = Sí, esos días no puedo
calendar-button-all-day-not-busy = No, ignóralos
calendar-refreshed = Actualizado.
calendar-partly-refreshed = No se pudo actualizar todo.
calendar-nothing-to-refresh = No hay ningún calendario vinculado que actualizar.
calendar-unlinked = He quitado { QUOTE($label) } y todo lo que leí de ahí.
calendar-link-fresh = ✅ Al día, leído { TIME($readAt, style: "R") }.
calendar-link-stale = 🕓 Leído por última vez { TIME($readAt, style: "R") }.
calendar-upload-fresh = ✅ Subido { TIME($readAt, style: "R") }. Vuelve a subirlo cuando cambie tu calendario.
calendar-upload-stale = 🕓 Subido { TIME($readAt, style: "R") }. Vuelve a subirlo cuando cambie tu calendario.
calendar-failing = ⚠️ No se pudo actualizar, así que uso la copia leída { TIME($readAt, style: "R") }.
calendar-failing-with-retry = { calendar-failing } Volveré a intentarlo { TIME($retryAt, style: "R") }.
calendar-warning = ⚠️ { $warning }
calendar-never-busy = Nada ocupado en los próximos { $days } días.
calendar-busy =
    { $periods ->
        [one] 1 periodo ocupado
       *[other] { $figures } periodos ocupados
    } en los próximos { $days } días, { $hours ->
        [one] 1 hora
       *[other] { $hours } horas
    } en total.
calendar-free-events-count = Los eventos marcados como libres cuentan como ocupados.
calendar-free-events-left-out = Algunos eventos están marcados como libres, así que no cuentan.
calendar-all-day-ignored = Se ignoran los eventos de todo el día.
calendar-button-count-free = Contar eventos libres
calendar-button-leave-out-free = Ignorar eventos libres
calendar-button-count-all-day = Contar los de todo el día
calendar-button-ignore-all-day = Ignorar los de todo el día
calendar-button-unlink = Desvincular
calendar-button-declined = Invitaciones rechazadas
calendar-owner-unknown = Alguien rechazó algunos de estos eventos. Si fuiste tú, pon tu dirección en **{ calendar-button-declined }** y no contarán.
calendar-owner = Las invitaciones que { QUOTE($owner) } rechazó no cuentan.
calendar-owner-address = Tu correo electrónico en este calendario
calendar-owner-hint = Solo me dice qué invitaciones rechazaste. Déjalo vacío y lo olvido.
calendar-not-an-address = { QUOTE($text) } no es una dirección de correo. Pon aquella a la que llegan tus invitaciones, como `ann@example.org`.
calendar-owner-upload-again = Guardado. No conservo los archivos, así que se aplicará cuando vuelvas a subirlo con `/calendar upload` y el mismo nombre.
calendar-list-title = Tus calendarios
calendar-list-empty = No tienes calendarios, así que solo me guío por tu horario habitual. Añade uno con `/calendar link` o `/calendar upload`.
calendar-button-link = Vincular un calendario
calendar-menu-show = Ver o cambiar un calendario
calendar-menu-unlink = Elige qué calendario desvincular
calendar-which-to-unlink = ¿Qué calendario quito?
calendar-kind =
    { $kind ->
       *[link] Vinculado
        [upload] Subido
    }
subscribe-lead = Añade este enlace una vez a tu app de calendario. Tiene los planes a los que vas o quizás vayas, y sigue los cambios y las cancelaciones.
subscribe-renewed = Tu enlace anterior ya no funciona. Quítalo de tu app de calendario y añade este.
subscribe-how =
    - **Google**, en la web: Otros calendarios > + > Desde URL. Google puede tardar un día en mostrar un cambio.
    - **Apple:** Añadir calendario > Añadir calendario suscrito.
    - **Outlook:** Agregar calendario > Suscribirse desde la web.
subscribe-secret = -# Cualquiera que tenga el enlace puede ver estos planes. **Nuevo enlace** anula el anterior.
subscribe-new-link = Nuevo enlace
subscribe-off = No puedo darte un enlace, porque quien gestiona este bot no ha configurado `PUBLIC_URL`.
subscribe-file = En su lugar, aquí tienes tus planes en un archivo. No sigue los cambios ni las cancelaciones.
subscribe-file-refused = Discord no acepta archivos aquí ahora mismo. Usa este comando en un mensaje directo conmigo para recibir tus planes en un archivo.
subscribe-no-plans = Cuando vayas a algún plan, este comando te dará un archivo en su lugar.
