fault-storage = Ahora no puedo acceder a mis datos, así que no pude confirmarlo. Inténtalo de nuevo en un minuto.
fault-permission = Me falta un permiso para hacer eso aquí. Un admin puede usar `/setup` en este canal para ver cuál.
fault-unknown = Algo falló por mi parte. Inténtalo de nuevo y, si sigue pasando, avisa a un admin.
fault-form-too-late = Pasó demasiado tiempo y Discord no abrió el formulario. Inténtalo de nuevo.

refused-restarting = Me estoy reiniciando, así que no lo hice. Inténtalo de nuevo en un minuto.
refused-too-fast = No puedo ir tan rápido. Espera unos segundos y vuelve a intentarlo.
refused-unknown-command = No conozco ese comando o botón. `/help` muestra lo que sé hacer.
refused-unreadable-control = No puedo leer ese botón o menú, que quizá esté anticuado, así que no cambié nada. Usa el comando de nuevo.
refused-not-on-server = Esto solo funciona en un canal de un servidor donde esté Convene. Prueba allí.
refused-not-joined = Aún no te has unido. Usa primero `/join`, por ejemplo `/join timezone: Madrid`.
refused-bot-permissions = Necesito permiso de { ALL($permissions) } en { CHANNEL($channelId) }. Pídeselo a un admin o usa otro canal.

button-back = Atrás
button-more = Más
button-less = Menos
button-undo = Deshacer

emphasised = **{ $text }**

unknown-person = alguien
unknown-role = un rol
unknown-channel = un canal

permission =
    { $permission ->
       *[ViewChannel] Ver canal
        [SendMessages] Enviar mensajes
        [SendMessagesInThreads] Enviar mensajes en hilos
        [EmbedLinks] Insertar enlaces
        [AttachFiles] Adjuntar archivos
        [AddReactions] Añadir reacciones
        [ReadMessageHistory] Leer el historial de mensajes
        [Connect] Conectar
        [CreatePublicThreads] Crear hilos públicos
        [CreatePrivateThreads] Crear hilos privados
        [CreateEvents] Crear eventos
    }

refused-member-permissions = Solo hago lo que tú podrías hacer, y no tienes { ALL($permissions) } en { CHANNEL($channelId) }. Prueba en otro canal o habla con un admin.
fault-reply-lost = Discord no quiso mostrar mi respuesta, pero cualquier cambio que hayas pedido está guardado. `/plans` y `/me show` muestran cómo está todo.
fault-file-refused = Discord no acepta archivos aquí ahora mismo, así que esto va sin archivo.
working = ⏳ Un momento…
refused-bot-not-added = Este servidor tiene mis comandos, pero no me tiene a mí. Alguien con **Gestionar servidor** puede [añadir Convene](<{ $url }>).
refused-unseen-thread = No estoy en este hilo. Si es privado, menciona a { USER($botId) } en él para que pueda entrar y vuelve a intentarlo. Si no, necesito **Ver canal** en su canal.
names-below = Se nombra abajo a:
